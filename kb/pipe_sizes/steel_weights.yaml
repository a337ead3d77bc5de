# Steel pipe to ASME B36.10, by weight class.
format_version: 1
pipe_sizes:
  steel-std:
    name: standard weight (STD) steel pipe
    aliases: [STD, sch STD, schedule STD, standard weight]
    source: asme-b36-10
    size_family: steel
    notes: The Hydraulic Institute does not label NPS 4 and 16 as STD, and stops at NPS 36. Those rows are from fluids.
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
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.375}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.375}
      - {size: [26 in, DN650], nominal: 26 in, outside: 26, wall: 0.375}
      - {size: [28 in, DN700], nominal: 28 in, outside: 28, wall: 0.375}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.375}
      - {size: [32 in, DN800], nominal: 32 in, outside: 32, wall: 0.375}
      - {size: [34 in, DN850], nominal: 34 in, outside: 34, wall: 0.375}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 0.375}
      - {size: [38 in, DN950], nominal: 38 in, outside: 38, wall: 0.375}
      - {size: [40 in, DN1000], nominal: 40 in, outside: 40, wall: 0.375}
      - {size: [42 in, DN1050], nominal: 42 in, outside: 42, wall: 0.375}
      - {size: [44 in, DN1100], nominal: 44 in, outside: 44, wall: 0.375}
      - {size: [46 in, DN1150], nominal: 46 in, outside: 46, wall: 0.375}
      - {size: [48 in, DN1200], nominal: 48 in, outside: 48, wall: 0.375}
    examples:
      - {given: {size: DN80}, expect: {diameter: 3.068 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-xs:
    name: extra strong (XS) steel pipe
    aliases: [XS, sch XS, schedule XS, extra strong]
    source: asme-b36-10
    size_family: steel
    notes: The Hydraulic Institute does not label NPS 16 as XS, and stops at NPS 36. Those rows are from fluids.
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
      - {size: [22 in, DN550], nominal: 22 in, outside: 22, wall: 0.500}
      - {size: [24 in, DN600], nominal: 24 in, outside: 24, wall: 0.500}
      - {size: [26 in, DN650], nominal: 26 in, outside: 26, wall: 0.500}
      - {size: [28 in, DN700], nominal: 28 in, outside: 28, wall: 0.500}
      - {size: [30 in, DN750], nominal: 30 in, outside: 30, wall: 0.500}
      - {size: [32 in, DN800], nominal: 32 in, outside: 32, wall: 0.500}
      - {size: [34 in, DN850], nominal: 34 in, outside: 34, wall: 0.500}
      - {size: [36 in, DN900], nominal: 36 in, outside: 36, wall: 0.500}
      - {size: [38 in, DN950], nominal: 38 in, outside: 38, wall: 0.500}
      - {size: [40 in, DN1000], nominal: 40 in, outside: 40, wall: 0.500}
      - {size: [42 in, DN1050], nominal: 42 in, outside: 42, wall: 0.500}
      - {size: [44 in, DN1100], nominal: 44 in, outside: 44, wall: 0.500}
      - {size: [46 in, DN1150], nominal: 46 in, outside: 46, wall: 0.500}
      - {size: [48 in, DN1200], nominal: 48 in, outside: 48, wall: 0.500}
    examples:
      - {given: {size: DN80}, expect: {diameter: 2.9 in}, within: 0.01 %, source: hydraulic-institute-data}

  steel-xxs:
    name: double extra strong (XXS) steel pipe
    aliases: [XXS, sch XXS, schedule XXS, double extra strong]
    source: asme-b36-10
    size_family: steel
    notes: The Hydraulic Institute's sizes below NPS 1/2 are left out, for want of a second source.
    unit: in
    sizes:
      - {size: [1/2 in, DN15], nominal: 0.5 in, outside: 0.84, wall: 0.294}
      - {size: [3/4 in, DN20], nominal: 0.75 in, outside: 1.05, wall: 0.308}
      - {size: [1 in, DN25], nominal: 1 in, outside: 1.315, wall: 0.358}
      - {size: [1 1/4 in, DN32], nominal: 1.25 in, outside: 1.66, wall: 0.382}
      - {size: [1 1/2 in, DN40], nominal: 1.5 in, outside: 1.9, wall: 0.400}
      - {size: [2 in, DN50], nominal: 2 in, outside: 2.375, wall: 0.436}
      - {size: [2 1/2 in, DN65], nominal: 2.5 in, outside: 2.875, wall: 0.552}
      - {size: [3 in, DN80], nominal: 3 in, outside: 3.5, wall: 0.600}
      - {size: [4 in, DN100], nominal: 4 in, outside: 4.5, wall: 0.674}
      - {size: [5 in, DN125], nominal: 5 in, outside: 5.563, wall: 0.750}
      - {size: [6 in, DN150], nominal: 6 in, outside: 6.625, wall: 0.864}
      - {size: [8 in, DN200], nominal: 8 in, outside: 8.625, wall: 0.875}
      - {size: [10 in, DN250], nominal: 10 in, outside: 10.75, wall: 1.000}
      - {size: [12 in, DN300], nominal: 12 in, outside: 12.75, wall: 1.000}
    examples:
      - {given: {size: DN80}, expect: {diameter: 2.3 in}, within: 0.01 %, source: hydraulic-institute-data}
