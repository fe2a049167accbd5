"""The figures of a whole structure, and what they share: its projection, members, joints and loads."""
