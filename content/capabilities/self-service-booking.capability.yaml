id: self-service-booking
type: capability
title: Self-service booking
description: Members book and cancel kiln space without asking a technician.

scope:
  personas:
    - content/personas/evening-potter.md
  journeys:
    - content/journeys/get-work-fired.md
  stories:
    - content/stories/book-from-home.md
    - content/stories/give-space-back.md
  features:
    - content/features/book-shelf.feature
    - content/features/cancel-booking.feature
  models:
    - content/models/booking.model.yaml
    - content/models/firing.lifecycle.yaml
  contracts:
    - content/contracts/booking-api.yaml
  fixtures:
    - content/fixtures/two-half-shelves.json
    - content/fixtures/late-cancellation.fixture.yaml
  journey-maps:
    - content/journey-maps/get-work-fired.map.yaml
  excluded:
    - Paying by card
    - Booking a whole kiln for a private firing
