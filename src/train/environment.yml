channels: [conda-forge]
dependencies: [python=3.12, pytorch-cpu=2.13, numpy=2, scipy=1, pillow=12, ruff=0.16, mypy=1.20]
