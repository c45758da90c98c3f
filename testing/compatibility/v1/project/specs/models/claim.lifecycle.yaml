id: claim
type: lifecycle
initial_state: held
states: [held, collected]
transitions:
  - { from: held, to: collected, trigger: collect }
