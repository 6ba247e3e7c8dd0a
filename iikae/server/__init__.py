"""The web page and the HTTP API, which need the extra `server`."""
