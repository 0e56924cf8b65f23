package server

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"os"
	"strconv"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/booking"
)

type response struct {
	status int
	header http.Header
	body   []byte
}

func (r response) write(w http.ResponseWriter) {
	maps.Copy(w.Header(), r.header)
	if len(r.body) > 0 {
		w.Header().Set("Content-Length", strconv.Itoa(len(r.body)))
	}
	w.WriteHeader(r.status)
	_, _ = w.Write(r.body) // A client that has gone cannot be told.
}

func rawJSON(status int, body []byte) response {
	return response{status, http.Header{"Content-Type": {"application/json; charset=utf-8"}}, body}
}

func encode[T any](value T) ([]byte, error) {
	var body bytes.Buffer
	err := json.NewEncoder(&body).Encode(value)
	return body.Bytes(), err
}

func asJSON[T any](status int, value T) (response, error) {
	body, err := encode(value)
	return rawJSON(status, body), err
}

func readBody(r *http.Request, limit int64) ([]byte, error) {
	body, err := io.ReadAll(io.LimitReader(r.Body, limit+1))
	switch {
	case int64(len(body)) > limit:
		return nil, tooLarge("the body may have at most %d bytes", limit)
	case errors.Is(err, os.ErrDeadlineExceeded):
		return nil, errSlowBody
	case err != nil:
		return nil, badRequest("the body is cut short or badly framed")
	}
	return body, nil
}

// refusal is an error as the client sees it. Programs go by the code, people by the message.
type refusal struct {
	status        int
	code, message string
	header        http.Header
}

var retrySoon = http.Header{"Retry-After": {"1"}}

var (
	errNoToken    = &refusal{http.StatusUnauthorized, "unauthorized", "send the API token as Authorization: Bearer TOKEN", http.Header{"Www-Authenticate": {"Bearer"}}}
	errHost       = &refusal{http.StatusForbidden, "forbidden_host", "this host name is not the server's; use localhost, or see --allow-origin", nil}
	errOrigin     = &refusal{http.StatusForbidden, "forbidden_origin", "pages of this origin may not call the server; see --allow-origin", nil}
	errNoRoute    = &refusal{http.StatusNotFound, "not_found", "there is no such path; /openapi.yaml lists them", nil}
	errNoDialog   = &refusal{http.StatusNotFound, "no_dialog", "there is no such dialog; it may have expired or been erased", nil}
	errSlowBody   = &refusal{http.StatusRequestTimeout, "timeout", "the body did not arrive in time", nil}
	errContended  = &refusal{http.StatusConflict, "conflict", "other turns of this dialog kept arriving first; send this one again", retrySoon}
	errDialogFull = &refusal{http.StatusConflict, "dialog_full", "this dialog has reached its greatest length; start a new one", nil}
	errKeyReused  = &refusal{http.StatusUnprocessableEntity, "key_reused", "this Idempotency-Key was used with a different text", nil}
	errInternal   = &refusal{http.StatusInternalServerError, "internal", "the server failed; its log has the cause", nil}
	errBusy       = &refusal{http.StatusServiceUnavailable, "busy", "the server is too busy; send the request again", retrySoon}
	errStoreDown  = &refusal{http.StatusServiceUnavailable, "unavailable", "the database cannot be read or written", retrySoon}
)

func badRequest(format string, args ...any) error {
	return &refusal{http.StatusBadRequest, "bad_request", fmt.Sprintf(format, args...), nil}
}

func tooLarge(format string, args ...any) *refusal {
	return &refusal{http.StatusRequestEntityTooLarge, "too_large", fmt.Sprintf(format, args...), nil}
}

func (r *refusal) Error() string { return r.message }

func refusalFor(err error) *refusal {
	if refused, ok := errors.AsType[*refusal](err); ok {
		return refused
	}
	switch {
	case errors.Is(err, booking.ErrNoDialog):
		return errNoDialog
	case errors.Is(err, booking.ErrConflict):
		return errContended
	case errors.Is(err, dialog.ErrTooLong):
		return tooLarge("%v", err)
	case errors.Is(err, booking.ErrBusy), errors.Is(err, context.DeadlineExceeded), errors.Is(err, context.Canceled):
		return errBusy
	case errors.Is(err, booking.ErrUnavailable):
		return errStoreDown
	}
	return errInternal
}

func (r *refusal) response() response {
	type details struct {
		Code    string `json:"code"`
		Message string `json:"message"`
	}
	answer, _ := asJSON(r.status, struct { // Strings always encode.
		Error details `json:"error"`
	}{details{r.code, r.message}})
	maps.Copy(answer.header, r.header)
	return answer
}
