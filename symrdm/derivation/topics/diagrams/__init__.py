"""The diagrams of the efforts, and the critical section."""
