package dialogs

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/okami-dialog/okami/dialog"
	"github.com/okami-dialog/okami/internal/analyzer/acts"
	"github.com/okami-dialog/okami/internal/input/logs"
)

// CrossValidate scores each fold of the dialogs with a model trained on the other folds and on extra.
// Folds are runs of neighbouring dialogs, since one guest often wrote several in a row.
func (t *Trainer) CrossValidate(dialogs, extra []logs.Dialog, folds int, options dialog.Options, scores *Scores) error {
	if folds < 2 || folds > len(dialogs) {
		return fmt.Errorf("%d folds need at least 2 and at most as many as there are dialogs, %d", folds, len(dialogs))
	}
	dir, err := os.MkdirTemp("", "okami-train")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	options.Pack, options.DialogModel = t.Pack, filepath.Join(dir, acts.ModelFile)
	// Answers learned from the extra logs alone serve every fold.
	var general *acts.Model
	shared := len(extra) > 0 && len(labelledWith(dialogs, func(g *logs.Gold) bool { return g.Answer != "" })) == 0
	for fold := range folds {
		t.report(fmt.Sprintf("fold %d of %d", fold+1, folds))
		start, end := fold*len(dialogs)/folds, (fold+1)*len(dialogs)/folds
		train := append(append(extra[:len(extra):len(extra)], dialogs[:start]...), dialogs[end:]...)
		if !shared {
			general, err = t.trainGeneral(train)
		} else if general == nil {
			general, err = t.trainGeneral(extra)
		}
		if err != nil {
			return err
		}
		if err := t.scoreFold(general, train, dialogs[start:end], options, scores); err != nil {
			return err
		}
	}
	return nil
}

func (t *Trainer) scoreFold(general *acts.Model, train, held []logs.Dialog, options dialog.Options, scores *Scores) error {
	model, err := t.trainRequests(general, train)
	if err != nil {
		return err
	}
	if err := os.WriteFile(options.DialogModel, model.Encode(), 0o600); err != nil {
		return err
	}
	engine, err := dialog.New(options)
	if err != nil {
		return err
	}
	return scores.Replay(engine, held)
}
