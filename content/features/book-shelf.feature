# id: book-shelf
# type: feature
# story: content/stories/book-from-home.md
# journey: content/journeys/get-work-fired.md
# contract: POST /firings/{firingId}/bookings

@booking
Feature: Shelf booking scenarios
  Members reserve half shelves in a firing that suits their clay.

  Background:
    Given a cone 6 firing with 12 half shelves that starts in 72 hours

  Scenario: Booking free space
    When a member books 2 half shelves for cone 6 clay
    Then the booking is confirmed
    And the firing has 10 free half shelves

  Scenario: Asking for more than is left
    Given these bookings:
      | member | half shelves |
      | first  | 4            |
      | second | 4            |
      | third  | 3            |
    When a member books 2 half shelves for cone 6 clay
    Then the booking is refused with "FIRING_FULL"

  @safety
  Scenario Outline: Clay of another cone
    When a member books 1 half shelf for cone <cone> clay
    Then the booking is refused with "CONE_MISMATCH"

    Examples:
      | cone |
      | 04   |
      | 06   |
      | 10   |
