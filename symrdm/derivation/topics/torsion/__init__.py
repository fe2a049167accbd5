"""Shafts: power and torque, shear stress, twist and stiffness."""
