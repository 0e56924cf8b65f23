package frames_test

import (
	"testing"

	"github.com/okami-dialog/okami/frames"
)

func hotel(t *testing.T) *frames.Pack {
	t.Helper()
	pack, err := frames.Hotel()
	if err != nil {
		t.Fatal(err)
	}
	return pack
}

func TestHotelPackLoads(t *testing.T) { hotel(t) }
