"""The figures of statics: graphs, bases, densities of force and graphical constructions."""
