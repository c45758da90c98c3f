id: sow-beans
type: journey-map
sources:
  journey: specs/journeys/sow-beans.md
steps:
  - { name: Claim, call: 'POST /packets/{id}/claims' }
