package server

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/okami-dialog/okami/internal/booking"
)

const (
	// maxTurnBody has room for the longest turn with every character escaped as a surrogate pair.
	maxTurnBody  = 128 << 10
	maxKeyLength = 255

	// These bound the cost of resuming a dialog, and keep its log within what /v1/analyze takes.
	maxExchanges        = 500
	maxDialogCharacters = 80_000

	// A new dialog costs nothing, so failed look-ups count against the client too.
	lookupsPerDialog = 5
	lookupsPerClient = 20
	lookupWindow     = 15 * time.Minute
)

type turnRequest struct {
	dialog, text, key, client string
	arrived                   time.Time
}

func (s *Server) readTurn(r *http.Request) (turnRequest, error) {
	request := turnRequest{dialog: r.PathValue("id"), key: r.Header.Get("Idempotency-Key"), client: s.client(r), arrived: time.Now()}
	body, err := readBody(r, maxTurnBody)
	if err != nil {
		return request, err
	}
	var fields struct {
		Text string `json:"text"`
	}
	err = json.Unmarshal(body, &fields)
	request.text = fields.Text
	switch syntax, malformed := errors.AsType[*json.SyntaxError](err); {
	case !utf8.Valid(body):
		return request, badRequest("the body is not valid UTF-8")
	case malformed:
		return request, badRequest("invalid JSON at byte %d: %v", syntax.Offset, syntax)
	case err != nil || strings.TrimSpace(request.text) == "":
		return request, badRequest(`the body must be an object whose "text" is a string that is not blank`)
	case len(request.key) > maxKeyLength:
		return request, badRequest("an Idempotency-Key may have at most %d bytes", maxKeyLength)
	}
	return request, nil
}

func (s *Server) postTurn(r *http.Request) (response, error) {
	request, err := s.readTurn(r)
	if err != nil {
		return response{}, err
	}
	unlock, err := s.locks.lock(r.Context(), request.dialog)
	if err != nil {
		return response{}, err
	}
	defer unlock()
	// A conflict means that another process stored a turn meanwhile, and nothing of this one
	// was stored. It is then played after that turn, or found to be that very turn.
	for {
		answer, err := s.takeTurn(r.Context(), request)
		if !errors.Is(err, booking.ErrConflict) || r.Context().Err() != nil {
			return answer, err
		}
	}
}

func (s *Server) takeTurn(ctx context.Context, request turnRequest) (response, error) {
	head, err := s.liveDialog(ctx, request.dialog)
	if err != nil {
		return response{}, err
	}
	if request.key != "" && head.Turns > 0 {
		if answer, err := s.repeat(ctx, request); !errors.Is(err, booking.ErrNoTurn) {
			return answer, err
		}
	}
	current, err := s.resume(ctx, head)
	if err != nil {
		return response{}, err
	}
	if current.exchanges >= maxExchanges || current.characters >= maxDialogCharacters {
		return response{}, errDialogFull
	}
	return s.play(ctx, request, current)
}

// play answers a new turn and stores it. The cache and the metrics move on only once it is durable.
func (s *Server) play(ctx context.Context, request turnRequest, current progress) (response, error) {
	turn := booking.Turn{Number: current.exchanges, Day: booking.DateOf(s.today()), User: request.text, Key: request.key}
	current.conversation = current.conversation.Clone()
	current.conversation.SetToday(turn.Day.Time())
	var did deeds
	err := s.config.Store.Append(ctx, request.dialog, func(desk booking.Desk) (booking.Turn, booking.Snapshot, error) {
		desk = booking.LimitLookups(watchedDesk{desk, &did}, "client:"+request.client, lookupsPerClient, lookupWindow)
		desk = booking.LimitLookups(desk, "dialog:"+request.dialog, lookupsPerDialog, lookupWindow)
		reply, err := current.conversation.SayAt(ctx, desk, request.text)
		if err == nil {
			turn.Agent, did.misunderstood = reply.Text, reply.Misunderstood
			turn.Reply, err = encode(reply)
		}
		return turn, current.conversation.Snapshot(), err
	})
	if err != nil {
		return response{}, err
	}
	current.count(turn)
	s.cache.put(request.dialog, current, time.Now())
	s.metrics.countTurn(did, time.Since(request.arrived))
	return rawJSON(http.StatusOK, turn.Reply), nil
}

// repeat answers a retry with the stored reply, or fails with booking.ErrNoTurn.
func (s *Server) repeat(ctx context.Context, request turnRequest) (response, error) {
	turn, err := s.config.Store.TurnByKey(ctx, request.dialog, request.key)
	if err != nil {
		return response{}, err
	}
	if turn.User != request.text {
		return response{}, errKeyReused
	}
	answer := rawJSON(http.StatusOK, turn.Reply)
	answer.header.Set("Idempotent-Replayed", "true")
	return answer, nil
}

// resume returns the conversation as it stood when head was read.
func (s *Server) resume(ctx context.Context, head booking.Dialog) (progress, error) {
	if cached, ok := s.cache.get(head.ID); ok && cached.exchanges == head.Turns {
		return cached, nil
	}
	if head.Turns == 0 {
		return progress{conversation: s.config.Agent.Start(conversationOptions(head))}, nil
	}
	turns, err := s.config.Store.Turns(ctx, head.ID)
	if err != nil {
		return progress{}, err
	}
	if len(turns) < head.Turns {
		return progress{}, errors.New("a dialog lacks some of its turns")
	}
	turns = turns[:head.Turns]
	var resumed progress
	for _, turn := range turns {
		resumed.count(turn)
	}
	if resumed.conversation, err = s.config.Agent.Resume(conversationOptions(head), head.State, logTurns(head.Day, turns)); err != nil {
		return progress{}, err
	}
	// If this turn then fails, its retry need not analyse the whole dialog again.
	s.cache.put(head.ID, resumed, time.Now())
	return resumed, nil
}
