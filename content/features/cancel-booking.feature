# id: cancel-booking
# type: feature
# story: content/stories/give-space-back.md
# journey: content/journeys/get-work-fired.md
# contract: DELETE /bookings/{bookingId}

@booking
Feature: Cancellation scenarios
  Members give back space that they will not use.

  Rule: Cancelling is free until 48 hours before the firing

    Scenario Outline: The fee depends on the notice
      Given a booking worth 1400 cents in a firing that starts in <hours> hours
      When the member cancels it
      Then the fee is <fee> cents

      Examples:
        | hours | fee |
        | 72    | 0   |
        | 48    | 0   |
        | 30    | 700 |

  Rule: Loaded work stays in the kiln

    Scenario: Cancelling after loading
      Given a booking that has been loaded
      When the member cancels it
      Then the cancellation is refused with "ALREADY_LOADED"
