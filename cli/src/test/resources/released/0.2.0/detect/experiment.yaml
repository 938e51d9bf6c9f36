seed: 1
detector:
  type: residual
  threshold: 3.5
