package render

import (
	"bytes"
	"io"
	"strconv"
)

// Word is a word that the domain pack lacks.
type Word struct {
	Word  string `json:"word"`
	Count int    `json:"count"`
	// Guess is the concept that the word was taken for in Example.
	Guess   string `json:"guess,omitempty"`
	Example string `json:"example"`
}

// WordFormat writes a list of unknown words.
type WordFormat func(io.Writer, []Word) error

func wordRows(words []Word) [][]string {
	rows := [][]string{{"count", "word", "guess", "example"}}
	for _, w := range words {
		rows = append(rows, []string{strconv.Itoa(w.Count), w.Word, w.Guess, w.Example})
	}
	return rows
}

// WordTable is an aligned table.
func WordTable(w io.Writer, words []Word) error {
	var b bytes.Buffer
	if len(words) == 0 {
		b.WriteString("No unknown words.\n")
	} else {
		table(&b, "", wordRows(words))
	}
	_, err := b.WriteTo(w)
	return err
}

// WordJSON is a line of JSON for each word.
func WordJSON(w io.Writer, words []Word) error {
	var b bytes.Buffer
	for _, word := range words {
		if err := JSONLine(&b, word); err != nil {
			return err
		}
	}
	_, err := b.WriteTo(w)
	return err
}

// WordCSV is a row for each word.
func WordCSV(w io.Writer, words []Word) error {
	_, err := io.WriteString(w, csvFile(wordRows(words)...))
	return err
}
