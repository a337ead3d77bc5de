# Culverts and channel linings, which have only Manning's n. Each value is the source's normal one.
format_version: 1
sources:
  chow-1959:
    name: Chow (1959)
    published: V. T. Chow, Open-Channel Hydraulics, McGraw-Hill, 1959.
    read: The tables of Manning's n in the Python library fluids 1.3.1. The book itself was not consulted.

materials:
  # Closed conduits
  corrugated-metal:
    name: Corrugated metal storm drain
    source: chow-1959
    material_family: other
    manning_n: {value: 0.024, range: [0.021, 0.030]}
    examples: [{expect: {n: 0.024}}]
  corrugated-metal-subdrain:
    name: Corrugated metal subdrain
    source: chow-1959
    material_family: other
    manning_n: {value: 0.019, range: [0.017, 0.021]}
    examples: [{expect: {n: 0.019}}]
  concrete-culvert:
    name: Concrete culvert, straight and clear
    source: chow-1959
    material_family: concrete
    manning_n: {value: 0.011, range: [0.010, 0.013]}
    examples: [{expect: {n: 0.011}}]
  concrete-sewer:
    name: Concrete sewer, straight, with manholes and inlets
    source: chow-1959
    material_family: concrete
    manning_n: {value: 0.015, range: [0.013, 0.017]}
    examples: [{expect: {n: 0.015}}]
  clay-drain-tile:
    name: Clay drainage tile
    source: chow-1959
    material_family: clay
    manning_n: {value: 0.013, range: [0.011, 0.017]}
    examples: [{expect: {n: 0.013}}]

  # Lined channels
  concrete-trowelled:
    name: Concrete lining, trowelled
    source: chow-1959
    material_family: concrete
    manning_n: {value: 0.013, range: [0.011, 0.015]}
    examples: [{expect: {n: 0.013}}]
  concrete-floated:
    name: Concrete lining, floated
    source: chow-1959
    material_family: concrete
    manning_n: {value: 0.015, range: [0.013, 0.016]}
    examples: [{expect: {n: 0.015}}]
  concrete-unfinished:
    name: Concrete lining, unfinished
    source: chow-1959
    material_family: concrete
    manning_n: {value: 0.017, range: [0.014, 0.020]}
    examples: [{expect: {n: 0.017}}]
  gunite:
    name: Gunite lining, of good section
    source: chow-1959
    material_family: concrete
    manning_n: {value: 0.019, range: [0.016, 0.023]}
    examples: [{expect: {n: 0.019}}]
  cement-mortar:
    name: Cement mortar lining
    source: chow-1959
    manning_n: {value: 0.013, range: [0.011, 0.015]}
    examples: [{expect: {n: 0.013}}]
  wood-planed:
    name: Planed, untreated wood
    source: chow-1959
    material_family: other
    manning_n: {value: 0.012, range: [0.010, 0.014]}
    examples: [{expect: {n: 0.012}}]
  brick-glazed:
    name: Glazed brick
    source: chow-1959
    material_family: other
    manning_n: {value: 0.013, range: [0.011, 0.015]}
    examples: [{expect: {n: 0.013}}]
  brick:
    name: Brick in cement mortar
    source: chow-1959
    material_family: other
    manning_n: {value: 0.015, range: [0.012, 0.018]}
    examples: [{expect: {n: 0.015}}]
  rubble-cemented:
    name: Cemented rubble masonry
    source: chow-1959
    material_family: other
    manning_n: {value: 0.025, range: [0.017, 0.030]}
    examples: [{expect: {n: 0.025}}]
  rubble-dry:
    name: Dry rubble masonry
    source: chow-1959
    material_family: other
    manning_n: {value: 0.032, range: [0.023, 0.035]}
    examples: [{expect: {n: 0.032}}]
  ashlar:
    name: Dressed ashlar
    source: chow-1959
    material_family: other
    manning_n: {value: 0.015, range: [0.013, 0.017]}
    examples: [{expect: {n: 0.015}}]
  asphalt-smooth:
    name: Smooth asphalt lining
    source: chow-1959
    material_family: other
    manning_n: 0.013
    examples: [{expect: {n: 0.013}}]
  asphalt-rough:
    name: Rough asphalt lining
    source: chow-1959
    material_family: other
    manning_n: 0.016
    examples: [{expect: {n: 0.016}}]

  # Excavated channels
  earth-clean:
    name: Straight earth channel, clean and new
    source: chow-1959
    material_family: other
    manning_n: {value: 0.018, range: [0.016, 0.020]}
    examples: [{expect: {n: 0.018}}]
  earth-weathered:
    name: Straight earth channel, clean and weathered
    source: chow-1959
    material_family: other
    manning_n: {value: 0.022, range: [0.018, 0.025]}
    examples: [{expect: {n: 0.022}}]
  earth-gravel:
    name: Straight gravel channel, clean
    source: chow-1959
    material_family: other
    manning_n: {value: 0.025, range: [0.022, 0.030]}
    examples: [{expect: {n: 0.025}}]
  earth-short-grass:
    name: Straight earth channel, with short grass
    source: chow-1959
    material_family: other
    manning_n: {value: 0.027, range: [0.022, 0.033]}
    examples: [{expect: {n: 0.027}}]
  rock-cut-smooth:
    name: Rock cut, smooth and uniform
    source: chow-1959
    material_family: other
    manning_n: {value: 0.035, range: [0.025, 0.040]}
    examples: [{expect: {n: 0.035}}]
  rock-cut-jagged:
    name: Rock cut, jagged and irregular
    source: chow-1959
    material_family: other
    manning_n: {value: 0.040, range: [0.035, 0.050]}
    examples: [{expect: {n: 0.04}}]
