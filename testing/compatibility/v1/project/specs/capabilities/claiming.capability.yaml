id: claiming
type: capability
scope:
  personas: [persona/plot-holder]
  journeys: [journey/sow-beans]
  stories: [story/claim-from-home]
  models: [model/packet, model/claim]
  contracts: [contract/claims-api]
  features: [specs/features/claim-packet.feature]
  fixtures: [fixture/free-packet]
  journey-maps: [journey-map/sow-beans]
