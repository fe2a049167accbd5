"""What every figure is drawn with: a canvas, graduated axes, and labels that find their own place."""
