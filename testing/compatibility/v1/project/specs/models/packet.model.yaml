id: packet
type: model
entity: Packet
sources:
  stories: [specs/stories/claim-from-home.md]
attributes:
  variety: { type: string, required: true }
  harvest: { type: integer, required: false }
