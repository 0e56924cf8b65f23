package server

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"sync"
	"unicode/utf8"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/input/logs"
)

const (
	maxLogBody       = 1 << 20
	maxLogTurns      = 2 * maxExchanges
	maxLogCharacters = maxDialogCharacters + 2*dialog.MaxTurnLength
	maxReadings      = 8
	// Each turn repeats the state and each reading the sentence, so an answer can be far larger than its log.
	maxAnalysisBytes = 32 << 20
)

type analysisOptions struct {
	readings, from int
	context        bool
}

func readAnalysisOptions(query url.Values) (o analysisOptions, err error) {
	number := func(name string, limit int) (int, error) {
		n, err := strconv.Atoi(cmp.Or(query.Get(name), "0"))
		if err != nil || n < 0 || n > limit {
			return 0, badRequest("%s must be a number from 0 to %d", name, limit)
		}
		return n, nil
	}
	if o.readings, err = number("readings", maxReadings); err != nil {
		return o, err
	}
	if o.from, err = number("from", maxLogTurns); err != nil {
		return o, err
	}
	if o.context, err = strconv.ParseBool(cmp.Or(query.Get("context"), "true")); err != nil {
		return o, badRequest("context must be true or false")
	}
	return o, nil
}

func (s *Server) readLog(r *http.Request) (logs.Dialog, error) {
	body, err := readBody(r, maxLogBody)
	if err != nil {
		return logs.Dialog{}, err
	}
	log, err := logs.ParseDialog(body)
	if errors.Is(err, logs.ErrTooLong) {
		return log, tooLarge("%v", err)
	} else if err != nil {
		return log, badRequest("%v", err)
	}
	characters := 0
	for _, turn := range log.Turns {
		characters += utf8.RuneCountInString(turn.Text)
	}
	if len(log.Turns) > maxLogTurns || characters > maxLogCharacters {
		return log, tooLarge("a dialog may have at most %d turns and %d characters; this one has %d and %d", maxLogTurns, maxLogCharacters, len(log.Turns), characters)
	}
	if log.Date.IsZero() {
		log.Date = s.today()
	}
	return log, nil
}

func (s *Server) analyze(r *http.Request) (response, error) {
	options, err := readAnalysisOptions(r.URL.Query())
	if err != nil {
		return response{}, err
	}
	log, err := s.readLog(r)
	if err != nil {
		return response{}, err
	}
	if err := s.analyses.Acquire(r.Context(), 1); err != nil {
		return response{}, err
	}
	defer s.analyses.Release(1)
	engine := s.config.Agent.Engine()
	if !options.context {
		if engine, err = s.contextless.twinOf(engine, s.config.Options); err != nil {
			return response{}, err
		}
	}
	session := engine.NewSession(dialog.SessionOptions{ID: log.ID, Today: log.Date, Readings: options.readings})
	turns, err := analyzeTurns(r.Context(), session, log.Turns, options.from)
	if err != nil {
		return response{}, err
	}
	return asJSON(http.StatusOK, struct {
		Turns []json.RawMessage `json:"turns"`
	}{turns})
}

func analyzeTurns(ctx context.Context, session *dialog.Session, said []logs.Turn, from int) ([]json.RawMessage, error) {
	turns, size := []json.RawMessage{}, 0
	for i, s := range said {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		session.SetToday(s.Date)
		turn, err := session.Add(dialog.Speaker(s.Speaker), s.Text)
		if err != nil {
			return nil, fmt.Errorf("turn %d: %w", i, err)
		}
		if i < from {
			continue
		}
		encoded, err := encode(turn)
		if err != nil {
			return nil, err
		}
		if size += len(encoded); size > maxAnalysisBytes {
			return nil, tooLarge("the answer passes %d bytes at turn %d; ask for fewer turns or readings", maxAnalysisBytes, i)
		}
		turns = append(turns, encoded)
	}
	return turns, nil
}

// contextlessEngine is built at its first use, and again when an import gives the agent a new engine.
type contextlessEngine struct {
	mutex          sync.Mutex
	original, twin *dialog.Engine
}

func (c *contextlessEngine) twinOf(engine *dialog.Engine, options dialog.Options) (*dialog.Engine, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.original != engine {
		options.Pack, options.NoContext = engine.Pack(), true
		twin, err := dialog.New(options)
		if err != nil {
			return nil, err
		}
		c.original, c.twin = engine, twin
	}
	return c.twin, nil
}
