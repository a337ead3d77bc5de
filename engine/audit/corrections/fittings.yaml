k-transition:
  revision: 3
  says: >-
    A fitting's K jumped from its laminar source to its turbulent one, most often at Re 4000, so the loss could fall as
    the flow rose. K is now bridged between the two, from Re 2000 to 10 000, or a little further for a slight change
    of bore.
  entries: [fittings/k-transition]
coil-transition:
  revision: 3
  says: A helical coil's K jumped where its flow stops being laminar. It is now bridged from there to twice that Re.
  entries: [fittings/coil-helical-transition]
bends-by-angle:
  revision: 3
  says: >-
    A bend's K could fall as its angle grew. A smooth bend of 90° now takes the same formula as other angles, which
    includes its wall friction. A mitre takes 1.1 from 86° to 90°, and keeps its K for 150° beyond that angle.
  entries:
    - preferences/geometry-textbook
    - preferences/geometry-without-friction-factor
    - fittings/bend-mitre-textbook
    - fittings/bend-mitre-beyond-150
flanged-elbow-45:
  revision: 3
  says: >-
    A flanged or long-radius 45° elbow could lose more than the same 90° elbow, since their K came from different
    sources. It now takes Crane's K in turbulent flow, and Darby's in laminar flow.
  entries: [fittings/elbow-45-flanged-crane, fittings/elbow-45-flanged-3k, fittings/elbow-45-long-radius-crane]
reduced-seat-check-valves:
  revision: 3
  says: A lift or stop-check valve with a reduced seat let flow pass backwards in a network or a surge. It now shuts.
  entries:
    - fittings/lift-check-valve-reduced-bore
    - fittings/lift-check-valve-angled-reduced-bore
    - fittings/stop-check-valve-globe-reduced-bore
    - fittings/stop-check-valve-globe-restricted-reduced-bore
    - fittings/stop-check-valve-globe-clear-reduced-bore
    - fittings/stop-check-valve-angle-reduced-bore
    - fittings/stop-check-valve-angle-restricted-reduced-bore
    - fittings/stop-check-valve-angle-clear-reduced-bore
slow-check-valve:
  revision: 3
  says: A check valve took its fully open K at any flow, with no word of it. A flow too slow to open it earns a warning.
  entries: [checks/check-valve-open]
part-open-gate-valve:
  revision: 3
  says: A half or three-quarters open gate valve took the lowest K of sources that differ widely. That earns a warning.
  entries: [fittings/gate-valve-half-open-friction-notes, fittings/gate-valve-three-quarters-open-friction-notes]
