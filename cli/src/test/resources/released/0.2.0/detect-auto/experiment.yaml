seed: 1
detector:
  type: auto
  threshold: 1
