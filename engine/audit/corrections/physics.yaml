line-pack:
  revision: 3
  says: >-
    A screened surge left out line packing. The highest pressure, the hoop stress and the allowable surge now include
    the line's friction loss, which is recovered as the flow stops.
  entries: [methods/pressure-with-up-surge, methods/surge-within-limits]
choking:
  revision: 3
  says: A liquid's loss in a valve or an orifice was not checked against choking, or against the pressure at its inlet.
  entries: [checks/valve-choking, checks/valve-outlet-liquid]
gas-through-a-fitting:
  revision: 3
  says: A gas that lost over a tenth of its pressure in a valve or an orifice was calculated as a liquid. It now fails.
  entries: [checks/gas-through-fitting]
impossible-density:
  revision: 3
  says: A density that no liquid has, such as one typed as the specific gravity, was accepted. It now fails.
  entries: [checks/possible-density]
kv-in-other-sections:
  revision: 3
  says: A Kv or Cv in an annulus or a part-full pipe was turned into K with the area of the whole bore.
  entries: [methods/k-from-kv]
