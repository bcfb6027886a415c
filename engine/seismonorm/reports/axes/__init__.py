"""Grid axes: those of the drawing, or generated ones. They help to find an element, and decide nothing."""
