# PVC pressure pipe, in iron pipe sizes.
format_version: 1
sources:
  astm-d1785:
    name: ASTM D1785
    published: ASTM D1785, Poly(Vinyl Chloride) (PVC) Plastic Pipe, Schedules 40, 80, and 120.
    read: The tables of the Python library fluids 1.3.1. The standard itself was not consulted.
  astm-d2241:
    name: ASTM D2241
    published: ASTM D2241.
    read: The tables of the Python library fluids 1.3.1. The standard itself was not consulted.

pipe_sizes:
  pvc-sch-40:
    name: schedule 40 PVC pipe (minimum wall)
    aliases: [pvc 40, pvc schedule 40]
    source: astm-d1785
    size_family: pvc
    notes: >-
      The wall is the standard's minimum, so the bore is the largest allowed. The Hydraulic Institute agrees from 1/2 to
      16 in, except at 5 in, where its wall of 0.375 in is out of step with its neighbours.
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.068}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.088}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.091}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.109}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.113}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.133}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.140}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.145}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.154}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.203}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.216}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.226}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.237}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.258}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.280}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.322}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.365}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.406}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.437}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.500}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.562}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.593}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.687}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 4.026 in}, within: 0.01 %}

  pvc-sch-80:
    name: schedule 80 PVC pipe (minimum wall)
    aliases: [pvc 80, pvc schedule 80]
    source: astm-d1785
    size_family: pvc
    notes: >-
      The wall is the standard's minimum, so the bore is the largest allowed. The Hydraulic Institute agrees from 1/2 to
      16 in, except at 5 in, where its wall of 0.42 in is out of step with its neighbours.
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.095}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.119}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.126}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.147}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.154}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.179}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.191}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.200}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.218}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.276}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.300}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.318}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.337}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.375}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.432}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.500}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.593}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.687}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.750}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.843}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.937}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.031}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 1.218}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 3.826 in}, within: 0.01 %}

  pvc-sdr-17:
    name: SDR 17 PVC pipe in iron pipe sizes (minimum wall)
    aliases: [pvc dr 17]
    source: astm-d2241
    size_family: pvc
    notes: >-
      The wall is the standard's minimum, so the bore is the largest allowed. The Hydraulic Institute agrees within
      0.001 in for the sizes that it lists, from 3 in up.
    unit: in
    sizes:
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.062}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.077}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.098}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.112}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.140}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.169}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.206}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.235}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.265}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.327}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.390}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.508}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.632}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.750}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.823}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.941}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 1.059}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 1.176}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 1.412}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 1.765}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 2.118}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 3.970 in}, within: 0.01 %}

  pvc-sdr-21:
    name: SDR 21 PVC pipe in iron pipe sizes (minimum wall)
    aliases: [pvc dr 21]
    source: astm-d2241
    size_family: pvc
    notes: >-
      The wall is the standard's minimum, so the bore is the largest allowed. The Hydraulic Institute agrees within
      0.001 in for the sizes that it lists, from 3 in up.
    unit: in
    sizes:
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.060}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.063}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.079}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.090}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.113}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.137}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.167}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.190}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.214}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.265}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.316}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.410}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.511}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.606}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.666}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.762}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.857}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.952}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 1.143}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 1.428}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 1.714}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 4.072 in}, within: 0.01 %}

  pvc-sdr-26:
    name: SDR 26 PVC pipe in iron pipe sizes (minimum wall)
    aliases: [pvc dr 26]
    source: astm-d2241
    size_family: pvc
    notes: >-
      The wall is the standard's minimum, so the bore is the largest allowed. The Hydraulic Institute agrees within
      0.001 in for the sizes that it lists, from 3 in up.
    unit: in
    sizes:
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.060}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.064}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.073}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.091}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.110}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.135}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.154}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.173}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.214}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.255}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.332}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.413}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.490}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.538}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.615}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.692}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.769}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.923}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 1.154}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 1.385}
    examples:
      - {given: {size: 4 in}, expect: {diameter: 4.154 in}, within: 0.01 %}
