"""What a sheet must own up to: a choice that it cannot follow, a strain that it neglects, a guard left open."""
