package linear

import (
	"slices"
	"testing"
)

func TestATrainedModelSurvivesEncoding(t *testing.T) {
	up, down := []Feature{Hash("up")}, []Feature{Hash("down")}
	trainer := NewTrainer(2, 0.5, 0)
	for range 5 {
		trainer.Step(up, []float32{1, -1})
		trainer.Step(down, []float32{-1, 1})
	}
	data := trainer.Model(0.01).Append(nil)
	model, rest, err := Decode(append(slices.Clone(data), 7))
	if err != nil || !slices.Equal(rest, []byte{7}) {
		t.Fatalf("got rest %v, error %v", rest, err)
	}
	for want, features := range [][]Feature{up, down} {
		scores := make([]float32, 2)
		model.Add(scores, append(features, Hash("unseen")))
		if Softmax(scores); scores[want] < 0.9 {
			t.Errorf("output %d has chance %v", want, scores[want])
		}
	}
	for end := range len(data) {
		if _, _, err := Decode(data[:end]); err == nil {
			t.Errorf("a model cut at byte %d was accepted", end)
		}
	}
}

func TestSet(t *testing.T) {
	a, b := Hash("a"), Hash("b")
	if set := Set([]Feature{a.With(b), a.With(b)}); !set.Has(a.With(b)) || set.Has(b.With(a)) {
		t.Error("the set should hold the pair in its own order only")
	}
}
