import { defineConfig } from '@starspec/compiler';

export default defineConfig({
  title: 'Kilnbook',
  taxonomy: [
    {
      slug: 'studio',
      label: 'Studio',
      children: [
        { slug: 'booking', label: 'Booking' },
        { slug: 'kiln', label: 'Kiln work' },
        { slug: 'money', label: 'Money' },
      ],
    },
    {
      slug: 'quality',
      label: 'Quality',
      children: [
        { slug: 'fairness', label: 'Fairness' },
        { slug: 'safety', label: 'Safety' },
        { slug: 'accessibility', label: 'Accessibility' },
      ],
    },
  ],
  categories: { research: 'Research', decisions: 'Decisions' },
  trace: { include: ['examples/**'], reports: ['dist/reports/*.xml'] },
  variables: { cutoffHours: 24, freeCancellationHours: 48, cardPayments: false },
});
