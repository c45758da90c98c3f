openapi: 3.1.0
info:
  title: Booking API
  version: 1.0.0
  description: What the member's app calls to find firings, book space and cancel.

paths:
  /firings:
    get:
      operationId: listFirings
      summary: List the firings that still take bookings
      x-journey: content/journeys/get-work-fired.md
      parameters:
        - name: cone
          in: query
          description: Only firings to this cone
          schema: { type: string }
      responses:
        '200':
          description: The firings, soonest first

  /firings/{firingId}/bookings:
    post:
      operationId: reserveSpace
      summary: Book half shelves in a firing
      x-story: content/stories/book-from-home.md
      x-feature: content/features/book-shelf.feature
      parameters:
        - name: firingId
          in: path
          required: true
          schema: { type: string, format: uuid }
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BookingRequest'
      responses:
        '201':
          description: The space is held
        '409':
          description: FIRING_FULL or BOOKING_CLOSED
        '422':
          description: CONE_MISMATCH

  /bookings/{bookingId}:
    delete:
      operationId: releaseSpace
      summary: Cancel a booking
      x-story: content/stories/give-space-back.md
      x-feature: content/features/cancel-booking.feature
      parameters:
        - name: bookingId
          in: path
          required: true
          schema: { type: string, format: uuid }
      responses:
        '200':
          description: The booking is cancelled, and the body gives the fee in cents
        '409':
          description: ALREADY_LOADED

components:
  schemas:
    BookingRequest:
      type: object
      required: [halfShelves, cone]
      properties:
        halfShelves: { type: integer, minimum: 1 }
        cone: { type: string, description: The cone that the clay is rated for }
