package server

import (
	"context"
	"time"

	"github.com/okami-dialog/okami/internal/booking"
)

func (s *Server) sweepUntilDone(ctx context.Context) {
	ticker := time.NewTicker(min(max(s.config.Expiry, time.Second), time.Minute))
	defer ticker.Stop()
	for {
		s.sweep(ctx)
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return
		}
	}
}

func (s *Server) sweep(ctx context.Context) {
	for _, erase := range []func(context.Context) error{s.expireDialogs, s.applyRetention} {
		if err := erase(ctx); err != nil && ctx.Err() == nil {
			s.config.Log.Error("cannot erase what is due", "error", err)
		}
	}
}

func (s *Server) expireDialogs(ctx context.Context) error {
	s.cache.dropIdle(time.Now().Add(-min(s.config.Expiry, cacheLifetime)))
	count, err := s.config.Store.ExpireDialogs(ctx, time.Now().Add(-s.config.Expiry))
	if count > 0 {
		s.config.Log.Info("erased idle dialogs", "count", count)
	}
	return err
}

func (s *Server) applyRetention(ctx context.Context) error {
	if s.config.RetainDays <= 0 {
		return nil
	}
	due, err := s.config.Store.RecordsBefore(ctx, booking.RetentionStart(s.config.RetainDays))
	if err != nil || due.Empty() {
		return err
	}
	if err := s.config.Store.Erase(ctx, due); err != nil {
		return err
	}
	s.config.Log.Info("erased what passed the retention period",
		"reservations", len(due.Reservations), "handovers", len(due.Handovers), "dialogs", len(due.Dialogs))
	return nil
}
