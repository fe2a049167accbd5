"""The working that several topics share: actions, linear systems, places, a teacher's settings."""
