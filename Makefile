# Debian 12 or 13. Only /usr/bin/python3 sees QGIS, so the environment is made from it.
PYTHON := .venv/bin/python
PACKAGES := qgis python3-qgis qgis-providers python3-gdal gdal-bin python3-scipy python3-matplotlib \
	python3-venv qttools5-dev-tools python3-pil xvfb xauth fonts-dejavu-core
PROCESSES := 2
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)

.PHONY: setup packages demo test test-qgis344 test-python39 test-debian13 test-wine lint bench scale continent accuracy gridding adjustment cliffs estimates figures translations zip screenshots

setup: .venv/ready

packages:
	@if [ "$$(dpkg-query -W -f='$${Status}\n' $(PACKAGES) 2>/dev/null | grep -c 'ok installed')" != $(words $(PACKAGES)) ]; then \
		$(SUDO) apt-get update && \
		$(SUDO) env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $(PACKAGES); \
	fi

# GDAL and scipy are built against the system's numpy, so pip must keep that one.
.venv/ready: requirements-dev.txt | packages
	/usr/bin/python3 -m venv --system-site-packages .venv
	$(PYTHON) -m pip install --quiet -r requirements-dev.txt \
		"numpy==$$(/usr/bin/python3 -c 'import numpy; print(numpy.__version__)')"
	touch $@

demo: setup
	$(PYTHON) tools/demo.py demo

test: setup
	$(PYTHON) -m pytest --numprocesses=$(PROCESSES) --dist=loadfile

# Other builds, from conda-forge. They need micromamba. SHORT=1 runs only the tests that are marked "short".
test-qgis344 test-python39: test-%:
	tools/conda_tests.sh $* --numprocesses=$(PROCESSES) --dist=loadfile $(if $(SHORT),-m short)

# QGIS 3.40, in a fresh root. Needs root.
test-debian13:
	tools/debian13.sh test

# What needs neither QGIS nor GDAL, in Python for Windows. Needs Wine and micromamba.
test-wine: setup
	tools/wine.sh

# mypy needs a folder with a valid package name, whatever the checkout is called.
lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	@folder=$$(mktemp -d) && ln -s "$(CURDIR)" $$folder/gravterrain && cd $$folder && \
		"$(CURDIR)/$(PYTHON)" -m mypy --config-file gravterrain/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" \
		gravterrain/*.py gravterrain/core gravterrain/jobs gravterrain/algorithms gravterrain/provider; \
		status=$$?; rm -r $$folder; exit $$status

# Harmonica needs a newer numpy than QGIS has, so it gets an environment of its own.
.venv/harmonica/ready: | setup
	/usr/bin/python3 -m venv .venv/harmonica
	.venv/harmonica/bin/python -m pip install --quiet "harmonica==0.7.*"
	touch $@

bench: setup .venv/harmonica/ready
	$(PYTHON) benchmarks/speed.py $(if $(TILE),--tile "$(TILE)") $(if $(GLOBE),--globe "$(GLOBE)") $(PARTS)

scale: setup
	$(PYTHON) benchmarks/scale.py $(if $(TILE),--tile "$(TILE)") $(SIDES)

continent: setup
	$(PYTHON) benchmarks/continent.py $(if $(TILE),--tile "$(TILE)")

accuracy: setup
	$(PYTHON) benchmarks/accuracy.py $(DEMS)

adjustment: setup
	$(PYTHON) benchmarks/adjustment.py

gridding: setup
	$(PYTHON) benchmarks/gridding.py $(SURVEYS)

cliffs: setup
	$(PYTHON) benchmarks/cliffs.py $(if $(TILE),--tile "$(TILE)")

estimates: setup
	$(PYTHON) benchmarks/estimates.py

figures: setup
	$(PYTHON) tools/theory_figures.py

translations: setup
	$(PYTHON) tools/translations.py

# This needs nothing but Python, so it skips the set-up.
zip:
	python3 tools/make_zip.py

screenshots: setup
	SCREENSHOTS=docs $(PYTHON) -m pytest tests/provider/test_desktop.py -k pictures
