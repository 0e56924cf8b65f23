package server

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"time"

	"github.com/okami-dialog/okami/internal/agent"
	"github.com/okami-dialog/okami/internal/booking"
	"github.com/okami-dialog/okami/internal/input/lognames"
	"github.com/okami-dialog/okami/internal/input/logs"
)

func (s *Server) createDialog(r *http.Request) (response, error) {
	head, err := s.config.Store.CreateDialog(r.Context(), booking.DateOf(s.today()))
	if err != nil {
		return response{}, err
	}
	answer, err := asJSON(http.StatusCreated, struct {
		ID       string `json:"id"`
		Greeting string `json:"greeting"`
	}{head.ID, s.config.Agent.Start(conversationOptions(head)).Greeting()})
	answer.header.Set("Location", "/v1/dialogs/"+head.ID)
	return answer, err
}

func conversationOptions(head booking.Dialog) agent.Options {
	return agent.Options{ID: head.ID, Today: head.Day.Time()}
}

// liveDialog takes a dialog as gone from the moment it expires, though the sweep has yet to erase it.
func (s *Server) liveDialog(ctx context.Context, id string) (booking.Dialog, error) {
	head, err := s.config.Store.Dialog(ctx, id)
	if err == nil && time.Since(head.LastActive) > s.config.Expiry {
		err = booking.ErrNoDialog
	}
	if errors.Is(err, booking.ErrNoDialog) {
		s.cache.drop(id)
	}
	return head, err
}

func (s *Server) storedTurns(r *http.Request) (booking.Dialog, []booking.Turn, error) {
	head, err := s.liveDialog(r.Context(), r.PathValue("id"))
	if err != nil {
		return head, nil, err
	}
	turns, err := s.config.Store.Turns(r.Context(), head.ID)
	return head, turns, err
}

// logTurns dates each turn that falls on another day than the one before.
func logTurns(day booking.Date, exchanges []booking.Turn) []logs.Turn {
	turns := make([]logs.Turn, 0, 2*len(exchanges))
	for _, e := range exchanges {
		said := logs.Turn{Speaker: logs.User, Text: e.User}
		if e.Day != 0 && e.Day != day {
			day, said.Date = e.Day, e.Day.Time()
		}
		turns = append(turns, said, logs.Turn{Speaker: logs.Agent, Text: e.Agent})
	}
	return turns
}

func (s *Server) getLog(r *http.Request) (response, error) {
	head, turns, err := s.storedTurns(r)
	if err != nil {
		return response{}, err
	}
	var body bytes.Buffer
	log := logs.Dialog{ID: head.ID, Date: head.Day.Time(), Turns: logTurns(head.Day, turns)}
	err = logs.Write(&body, lognames.Attach(log, s.config.Agent.Engine().Pack()))
	return rawJSON(http.StatusOK, body.Bytes()), err
}

func (s *Server) getReplies(r *http.Request) (response, error) {
	_, turns, err := s.storedTurns(r)
	if err != nil {
		return response{}, err
	}
	replies := make([]json.RawMessage, len(turns))
	for i, turn := range turns {
		replies[i] = turn.Reply
	}
	return asJSON(http.StatusOK, struct {
		Replies []json.RawMessage `json:"replies"`
	}{replies})
}

func (s *Server) deleteDialog(r *http.Request) (response, error) {
	id := r.PathValue("id")
	// A turn in flight would put the dialog back in the cache.
	unlock, err := s.locks.lock(r.Context(), id)
	if err != nil {
		return response{}, err
	}
	defer unlock()
	s.cache.drop(id)
	return response{status: http.StatusNoContent}, s.config.Store.DeleteDialog(r.Context(), id)
}
