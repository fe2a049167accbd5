"""The methods that `méthode` accepts. Each module here offers its own, as `Method` objects at its top level."""
