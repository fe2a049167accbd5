"""What the energy methods reason on."""
