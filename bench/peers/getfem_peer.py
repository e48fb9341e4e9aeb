"""A solid isotropic bay on a fixed base, in GetFEM. Reads the bay and its grid as JSON and prints the stiffness in N/mm."""

import json
import sys

import getfem
import numpy

with open(sys.argv[1], encoding="utf-8") as source:
    bay = json.load(source)
getfem.util("trace level", 0)
getfem.util("warning level", 0)
xs, ys = numpy.array(bay["xs"]), numpy.array(bay["ys"])
length, height, near = bay["length"], bay["height"], 1e-2


def nodes(mesh, left, right, low, high):
    x, y = mesh.pts()
    return mesh.pid()[(x > left - near) & (x < right + near) & (y > low - near) & (y < high + near)]


wall = getfem.Mesh("cartesian", xs[(xs > -near) & (xs < length + near)], ys[ys < height + near])
frame = getfem.Mesh("cartesian", xs, ys)
frame.del_convex(frame.cvid_from_pid(nodes(frame, 0, length, 0, height)))
frame.optimize_structure()

model = getfem.Model("real")
rules = {}
for name, mesh in (("wall", wall), ("frame", frame)):
    space = getfem.MeshFem(mesh, 2)
    space.set_classical_fem(2)
    model.add_fem_variable(name, space)
    rules[name] = getfem.MeshIm(mesh, 4)
    model.add_initialized_data(name + "_E", bay[name + "_E"])
    model.add_initialized_data(name + "_nu", bay[name + "_nu"])
    model.add_isotropic_linearized_elasticity_pstress_brick(rules[name], name, name + "_E", name + "_nu")

FEET, JOINT = 10, 11
frame.set_region(FEET, frame.faces_from_pid(nodes(frame, xs[0], xs[-1], 0, 0)))
frame.set_region(JOINT, [frame.cvid_from_pid(nodes(frame, xs[0], 0, height, ys[-1]))])
model.add_Dirichlet_condition_with_simplification("frame", FEET)
joint_area = -xs[0] * (ys[-1] - height)
model.add_source_term(rules["frame"], f"{bay['load'] / bay['thickness'] / joint_area}*Test_frame(1)", JOINT)

# Penalty contact with Coulomb's law. The tiny overlap starts Newton's method with the wall held.
model.add_interpolate_transformation_from_expression("across", wall, frame, "X")
edges = {(1, 0): (0, 0, 0, height), (-1, 0): (length, length, 0, height), (0, -1): (0, length, height, height), (0, 1): (0, length, 0, 0)}
for region, ((nx, ny), box) in enumerate(edges.items(), 1):
    wall.set_region(region, wall.faces_from_pid(nodes(wall, *box)))
    moved, virtual = (f"({t}wall" + (")" if ny > 0 else f"-Interpolate({t}frame,across))") for t in ("", "Test_"))
    normal, along = f"[{nx},{ny}]", f"[{-ny},{nx}]"
    pressure = f"{bay['normal_stiffness']}*pos_part(1e-9-{moved}.{normal})"
    limit = f"{bay['friction']}*{pressure}"
    drag = f"min({limit},max(-{limit},{bay['shear_stiffness']}*{moved}.{along}))"
    model.add_nonlinear_term(rules["wall"], f"({drag}*{along}-{pressure}*{normal}).{virtual}", region)

_, converged = model.solve("max_res", 1e-6, "max_iter", 100, "lsolver", "mumps", "lsearch", "simplest")
if not converged:
    sys.exit("GetFEM did not converge")
print(bay["load"] * joint_area / getfem.asm_generic(rules["frame"], 0, "frame(1)", JOINT, model))
