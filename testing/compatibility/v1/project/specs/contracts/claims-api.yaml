openapi: 3.1.0
info: { title: Claims API, version: '1' }
paths:
  /packets/{packetId}/claims:
    post:
      operationId: openClaim
      summary: Claim a packet
      x-story: specs/stories/claim-from-home.md
      x-feature: specs/features/claim-packet.feature
      parameters:
        - { name: packetId, in: path, required: true, schema: { type: string, format: uuid } }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/ClaimRequest' }
      responses:
        '201': { description: The packet is held }
        '409': { description: PACKET_TAKEN }
components:
  schemas:
    ClaimRequest:
      type: object
      required: [gardener]
      properties:
        gardener: { type: string, description: Who collects it }
        size: { type: string, enum: [small, large] }
