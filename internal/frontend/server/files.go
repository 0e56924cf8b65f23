package server

import (
	"embed"
	"net/http"
	"path"
)

//go:embed openapi.yaml page
var files embed.FS

// The system's own table is not used, since Windows may call a script plain text.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".svg":  "image/svg+xml",
	".yaml": "application/yaml",
}

func embedded(name string) handler {
	return func(*http.Request) (response, error) {
		body, err := files.ReadFile(name)
		if err != nil {
			return response{}, errNoRoute
		}
		return response{http.StatusOK, http.Header{"Content-Type": {contentTypes[path.Ext(name)]}}, body}, nil
	}
}

func pageFile(r *http.Request) (response, error) { return embedded("page/" + r.PathValue("file"))(r) }
