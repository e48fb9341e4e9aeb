# What the rows of building.csv have in common.
masonry: {E: 3000, nu: 0.2, fv0: 0.2, tan_alpha: 0.7, ft: 0.25, fc: 5}
