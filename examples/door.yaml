# A door to one side. The bay is not symmetric, so it is pushed both ways.
format: 1
name: Wall with a door
panel: {length: 4500, height: 3000, thickness: 250}
openings:
  - {x: 900, y: 0, width: 900, height: 2100}
masonry: {E: 3000, nu: 0.2, fv0: 0.2, tan_alpha: 0.7, ft: 0.25, fc: 5}
load: {horizontal: 100}
