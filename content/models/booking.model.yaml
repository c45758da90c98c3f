id: booking
type: model
entity: Booking
domain: firing
description: A member's claim to some half shelves in one firing.

sources:
  stories:
    - content/stories/book-from-home.md
    - content/stories/give-space-back.md
  journeys:
    - content/journeys/get-work-fired.md

attributes:
  id:
    type: uuid
    required: true
    description: Its first four characters are the number on the trolley label.
  firingId:
    type: uuid
    required: true
    description: The firing that holds the space.
  memberId:
    type: uuid
    required: true
    description: Who booked, and who pays.
  halfShelves:
    type: integer
    required: true
    description: How much space is held.
  state:
    type: enum
    values: [confirmed, waiting, cancelled, loaded]
    required: true
    description: Only confirmed and loaded bookings take up space.

invariants:
  - A booking holds at least one half shelf.
  - A cancelled booking never becomes confirmed again.
