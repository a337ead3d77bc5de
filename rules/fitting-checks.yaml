# What the K of a fitting assumes, whichever source gives it.
format_version: 1
checks:
  check-valve-open:
    name: Velocity to open a check valve
    applies_to: [fitting, question]
    when: V_open > 0 m/s and V > 0.1 mm/s
    require: V >= 0.8 * V_open
    severity: warn
    message: >-
      The flow is too slow to open the valve fully, so it loses more than its K gives, and may chatter. Choose a
      smaller valve, or list it as `custom` with the maker's `k` at this flow.
    source: crane-tp410
    notes: >-
      Crane's velocities are approximate, so a shortfall of up to a fifth earns only a note. That margin is our own, as
      is the 0.1 mm/s below which the valve is taken to be shut.
  check-valve-nearly-open:
    name: Velocity to open a check valve fully
    applies_to: [fitting, question]
    when: V_open > 0 m/s and V >= 0.8 * V_open
    require: V >= V_open
    severity: note
    message: The disc may be a little short of fully open, and lose somewhat more than its K gives.
    source: crane-tp410
