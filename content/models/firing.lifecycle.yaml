id: firing
type: lifecycle
title: Firing lifecycle
entity: Firing
domain: firing
description: The states of a firing, from the schedule to the collection shelf.

sources:
  stories:
    - content/stories/firing-day.story.mdoc
  journeys:
    - content/journeys/get-work-fired.md

initial_state: open

states:
  open:
    description: Members can book.
  closed:
    description: The cutoff has passed, and the technician plans the load.
  loaded:
    description: The work is in the kiln, heating or cooling.
  unloaded:
    description: The work is ready to collect.
    terminal: true
  failed:
    description: The kiln fell short of its cone.
    terminal: true

transitions:
  close:
    from: open
    to: closed
    trigger: system
  load:
    from: closed
    to: loaded
    trigger: technician
  unload:
    from: loaded
    to: unloaded
    trigger: technician
    guards: [The kiln is at 100 °C or less]
    effects: [Each loaded booking is charged]
  fail:
    from: loaded
    to: failed
    trigger: technician
    effects: [The bookings move to the next firing]
