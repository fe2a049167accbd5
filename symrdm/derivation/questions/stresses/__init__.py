"""The steps about stresses in a beam, and about its strength."""
