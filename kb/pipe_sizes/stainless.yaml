# Stainless steel pipe to ASME B36.19.
format_version: 1
sources:
  asme-b36-19:
    name: ASME B36.19
    published: ASME B36.19M-2018, Stainless Steel Pipe.
    read: >-
      The Hydraulic Institute's Engineering Data Library (github.com/hydraulic-institute/edb), section IV, in inches.
      Checked against fluids 1.3.1, which has the standard's rounded millimetres. The standard itself was not consulted.

pipe_sizes:
  stainless-sch-5s:
    name: schedule 5S stainless steel pipe
    aliases: [5S, sch 5S, schedule 5S]
    source: asme-b36-19
    size_family: steel
    unit: in
    sizes:
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.065}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.065}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.065}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.065}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.065}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.065}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.083}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.083}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.083}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.083}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.109}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.109}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.109}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.134}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.156}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.156}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.165}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.165}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.188}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.188}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.218}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.250}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.334 in}, within: 0.01 %, source: hydraulic-institute-data}

  stainless-sch-10s:
    name: schedule 10S stainless steel pipe
    aliases: [10S, sch 10S, schedule 10S]
    source: asme-b36-19
    size_family: steel
    unit: in
    sizes:
      - {size: [1/8 in, DN6], nominal: 0.125 in, outside: 0.405, wall: 0.049}
      - {size: [1/4 in, DN8], nominal: 0.25 in, outside: 0.54, wall: 0.065}
      - {size: [3/8 in, DN10], nominal: 0.375 in, outside: 0.675, wall: 0.065}
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.083}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.083}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.109}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.109}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.109}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.109}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.120}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.120}
      - {size: [3 1/2 in, DN90], nominal: 3.5 in, outside: 4, wall: 0.120}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.120}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.134}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.134}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.148}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.165}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.180}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.188}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.188}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.188}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.218}
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.218}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.250}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.312}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.26 in}, within: 0.01 %, source: hydraulic-institute-data}

  stainless-sch-40s:
    name: schedule 40S stainless steel pipe
    aliases: [40S, sch 40S, schedule 40S]
    source: asme-b36-19
    size_family: steel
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
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.375}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.375}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.375}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.375}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.375}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.375}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.068 in}, within: 0.01 %, source: hydraulic-institute-data}

  stainless-sch-80s:
    name: schedule 80S stainless steel pipe
    aliases: [80S, sch 80S, schedule 80S]
    source: asme-b36-19
    size_family: steel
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
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 0.500}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 0.500}
      - {size: [14 in, DN350], nominal: 14 in, outside: 14, wall: 0.500}
      - {size: [16 in, DN400], nominal: 16 in, outside: 16, wall: 0.500}
      - {size: [18 in, DN450], nominal: 18 in, outside: 18, wall: 0.500}
      - {size: [20 in, DN500], nominal: 20 in, outside: 20, wall: 0.500}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.500}
    examples:
      - {given: {size: DN80}, expect: {diameter: 2.9 in}, within: 0.01 %, source: hydraulic-institute-data}
