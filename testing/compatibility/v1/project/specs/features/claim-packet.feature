# story: specs/stories/claim-from-home.md
# contract: POST /packets/{id}/claims

Feature: Claim a packet
  Background:
    Given a gardener who is signed in

  Scenario: A free packet
    When they claim a free packet
    Then it is held

  Rule: Claims are limited

    Scenario Outline: At the limit
      When they make claim <number>
      Then it is <result>

      Examples:
        | number | result  |
        | 3      | held    |
        | 4      | refused |
