id: get-work-fired
type: journey-map
title: Get a pot fired, screen by screen
description: What the member does and sees at each step, and the call behind it.

sources:
  journey: content/journeys/get-work-fired.md
  stories:
    - content/stories/book-from-home.md
    - content/stories/give-space-back.md
  features:
    - content/features/book-shelf.feature
    - content/features/cancel-booking.feature

steps:
  - name: Find a firing
    action: Filters the firings by cone
    call: GET /firings
    expect: Each firing shows its free half shelves
  - name: Book the space
    action: Asks for two half shelves and confirms
    call: POST /firings/{firingId}/bookings
    expect: The booking number and the price
    fixture: content/fixtures/two-half-shelves.json
  - name: Change plans
    action: Cancels the day before the firing
    call: DELETE /bookings/{bookingId}
    expect: The late fee, before anything is cancelled
    fixture: content/fixtures/late-cancellation.fixture.yaml
