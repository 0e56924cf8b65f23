openapi: 3.0.3
info:
  title: okami
  version: "1"
  description: |
    A Japanese hotel reservation agent, and the analyzer under it.
    Spans are [start, end) in Unicode code points of a turn's text. Turns and phrases count from 0.
    Objects may gain fields, so ignore those that you do not know.
security:
  - token: []
  - {}

paths:
  /v1/dialogs:
    post:
      operationId: createDialog
      summary: Start a dialog
      responses:
        "201":
          description: The dialog is stored.
          headers:
            Location: {required: true, schema: {type: string}}
          content:
            application/json:
              schema:
                type: object
                required: [id, greeting]
                properties:
                  id: {type: string, minLength: 26, description: "Unguessable. Whoever has it can read, continue and erase the dialog."}
                  greeting: {type: string, description: Words to show first. They are no turn of the dialog.}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "500": {$ref: "#/components/responses/Internal"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/dialogs/{id}:
    parameters:
      - $ref: "#/components/parameters/DialogID"
    get:
      operationId: getLog
      summary: Get the dialog as a log
      responses:
        "200":
          description: One line, which `okami replay` and /v1/analyze take as it is.
          content:
            application/json:
              schema:
                allOf:
                  - $ref: "#/components/schemas/Log"
                  - required: [version, id, date]
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NoDialog"}
        "500": {$ref: "#/components/responses/Internal"}
        "503": {$ref: "#/components/responses/Unavailable"}
    delete:
      operationId: deleteDialog
      summary: Erase the dialog
      responses:
        "204": {description: The dialog is erased. Reservations made in it stay.}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NoDialog"}
        "500": {$ref: "#/components/responses/Internal"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/dialogs/{id}/turns:
    parameters:
      - $ref: "#/components/parameters/DialogID"
    post:
      operationId: say
      summary: Send the guest's next turn
      parameters:
        - name: Idempotency-Key
          in: header
          description: New for each turn of a dialog. A retry with the same key gets the stored reply and does nothing.
          schema: {type: string, maxLength: 255}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: {type: string, minLength: 1, maxLength: 10000, example: 来週の金曜から2泊、京都で大人2人です。}
      responses:
        "200":
          description: The turn, and any booking that it made, are on disk.
          headers:
            Idempotent-Replayed: {description: Present on the answer to a retry., schema: {type: string, enum: ["true"]}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Reply"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NoDialog"}
        "408": {$ref: "#/components/responses/Timeout"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/KeyReused"}
        "500": {$ref: "#/components/responses/Internal"}
        "503": {$ref: "#/components/responses/Unavailable"}
    get:
      operationId: getReplies
      summary: Get every reply so far, to draw the chat again
      responses:
        "200":
          description: The replies as they were sent, oldest first.
          content:
            application/json:
              schema:
                type: object
                required: [replies]
                properties:
                  replies: {type: array, items: {$ref: "#/components/schemas/Reply"}}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NoDialog"}
        "500": {$ref: "#/components/responses/Internal"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/analyze:
    post:
      operationId: analyze
      summary: Analyse a logged dialog, storing nothing
      parameters:
        - {name: readings, in: query, description: How many readings of each sentence to explain., schema: {type: integer, minimum: 0, maximum: 8, default: 0}}
        - {name: context, in: query, description: False reads each sentence as if nothing had been said before., schema: {type: boolean, default: true}}
        - {name: from, in: query, description: The first turn to return. Earlier ones still serve as context., schema: {type: integer, minimum: 0, maximum: 1000, default: 0}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Log"}
      responses:
        "200":
          description: The meaning of each turn, of either speaker.
          content:
            application/json:
              schema:
                type: object
                required: [turns]
                properties:
                  turns: {type: array, items: {$ref: "#/components/schemas/Turn"}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "408": {$ref: "#/components/responses/Timeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "500": {$ref: "#/components/responses/Internal"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /healthz:
    get:
      operationId: health
      summary: Check that the server can read its database
      security: []
      responses:
        "200": &healthy
          description: It can.
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status: {type: string, enum: [ok]}
        "403": {$ref: "#/components/responses/Forbidden"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /readyz:
    get:
      operationId: ready
      summary: Check that the server can store a turn
      description: It makes a trial write, which may take two seconds. The outcome stands for one second.
      security: []
      responses:
        "200": *healthy
        "403": {$ref: "#/components/responses/Forbidden"}
        "503": {$ref: "#/components/responses/Unavailable"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed if the server was given a token.}

  parameters:
    DialogID: {name: id, in: path, required: true, schema: {type: string}}

  responses:
    BadRequest:
      description: "`bad_request`: the message names the fault."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Unauthorized:
      description: "`unauthorized`: the token is missing or wrong."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Forbidden:
      description: "`forbidden_origin` or `forbidden_host`: the request came from, or by the name of, a site that is not allowed."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NoDialog:
      description: "`no_dialog`: it never existed, has expired or was erased."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Timeout:
      description: "`timeout`: the body did not arrive in time."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Conflict:
      description: "`dialog_full`: start a new dialog. `conflict`: other turns kept arriving first, so send this one again."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    TooLarge:
      description: "`too_large`: the message names the limit."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    KeyReused:
      description: "`key_reused`: the Idempotency-Key was used with a different text."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Internal:
      description: "`internal`: the server's log has the cause."
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    Unavailable:
      description: "`busy` or `unavailable`: send the request again."
      headers:
        Retry-After: {required: true, schema: {type: integer}}
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}

  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [code, message]
          properties:
            code: {type: string}
            message: {type: string}

    Log:
      type: object
      required: [turns]
      properties:
        version: {type: integer}
        id: {type: string}
        date: {type: string, format: date, description: "The dialog's first day, for words like 明日 (tomorrow)."}
        turns:
          type: array
          maxItems: 1000
          items:
            type: object
            required: [speaker, text]
            properties:
              speaker: {type: string, enum: [user, agent]}
              text: {type: string, maxLength: 10000}
              date: {type: string, format: date, description: "The day of this turn and those after it, where it differs from the last."}
              meaning: {type: object, description: "The catalog's names that the turn uses, so that `okami replay` needs no database."}

    Reply:
      type: object
      required: [reply, turn]
      properties:
        reply: {type: string, description: "What the agent says. It lists the offers too, so it can be shown alone."}
        asks:
          type: string
          description: What the agent now waits for.
          enum: [area, date, nights, party, choice, name, phone, confirm, clarify, number]
        offers: {type: array, items: {$ref: "#/components/schemas/Offer"}}
        turn: {$ref: "#/components/schemas/Turn"}
        booking: {$ref: "#/components/schemas/Booking"}
        handoff:
          type: object
          description: Set on a turn that stored a request for the staff.
          required: [reason, words]
          properties:
            reason: {type: string, enum: [asked_for_person, lost_number, misunderstood, unanswered]}
            words: {type: string}
            contact: {type: string}

    Offer:
      type: object
      required: [number, name, prefecture, room, rooms, plan, total, fictional]
      properties:
        number: {type: integer, minimum: 1, description: As in the reply's text.}
        name: {type: string}
        prefecture: {type: string}
        place: {type: string}
        room: {type: string}
        rooms: {type: integer}
        plan: {type: string}
        total: {type: integer, description: Yen for the whole party and stay.}
        reasons: {type: array, items: {type: string}}
        fictional: {type: boolean, description: True for the demo catalog.}

    Booking:
      type: object
      description: Given only on the turn that stored, changed or cancelled a reservation.
      required: [id, status, prefecture, check_in, nights, adults, children, name, hotel, room, rooms, plan, total, fictional]
      properties:
        id: {type: string, description: The reservation's number.}
        status: {type: string, enum: [confirmed, cancelled]}
        prefecture: {type: string}
        check_in: {type: string, format: date}
        nights: {type: integer}
        adults: {type: integer}
        children: {type: integer}
        name: {type: string}
        hotel: {type: string}
        room: {type: string}
        rooms: {type: integer}
        plan: {type: string}
        total: {type: integer}
        note: {type: string, description: Wishes that the catalog could not confirm.}
        fictional: {type: boolean}

    Turn:
      type: object
      description: The meaning of one turn, as `okami replay --format jsonl` gives it.
      required: [dialog, turn, speaker, text, sentences, acts, pairs, state]
      properties:
        dialog: {type: string}
        turn: {type: integer, minimum: 0}
        speaker: {type: string, enum: [user, agent]}
        text: {type: string}
        sentences: {type: array, items: {$ref: "#/components/schemas/Sentence"}}
        acts:
          type: array
          items:
            type: object
            required: [span, act]
            properties:
              span: {$ref: "#/components/schemas/Span"}
              act: {type: string, enum: [request, "yes", "no", question, inform, other]}
        answer: {type: string, enum: ["yes", "no", neither], description: Given when the turn before asked something.}
        pairs: {type: array, items: {$ref: "#/components/schemas/Pair"}}
        rivals: {type: array, items: {$ref: "#/components/schemas/Pair"}, description: Requests of a runner-up that scores about as well.}
        state: {$ref: "#/components/schemas/State"}

    Span: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 0}}

    Sentence:
      type: object
      required: [span, phrases]
      properties:
        span: {$ref: "#/components/schemas/Span"}
        phrases: {type: array, items: {$ref: "#/components/schemas/Phrase"}}
        repairs: {type: array, items: {$ref: "#/components/schemas/Repair"}}
        readings: {type: array, items: {$ref: "#/components/schemas/Reading"}, description: The best first.}

    Phrase:
      type: object
      required: [text, span, head]
      properties:
        text: {type: string}
        span: {$ref: "#/components/schemas/Span"}
        head: {type: integer, minimum: -1, description: An index into the sentence's phrases; -1 is the root.}
        arc: {type: string, description: "`coordination` or `apposition`; left out for a plain dependency."}

    Reading:
      type: object
      required: [score, syntax, phrases, frames, pairs, points]
      properties:
        score: {type: number}
        syntax: {type: number, description: The part of the score that the syntactic model gave.}
        phrases: {type: array, items: {$ref: "#/components/schemas/Phrase"}}
        frames:
          type: array
          items:
            type: object
            required: [word, span, concept]
            properties:
              word: {type: string}
              span: {$ref: "#/components/schemas/Span"}
              concept: {type: string}
              kind: {type: string}
              guessed: {type: boolean}
        pairs: {type: array, items: {$ref: "#/components/schemas/Pair"}}
        points: {type: array, items: {$ref: "#/components/schemas/Points"}}
        relations:
          type: array
          description: The best reading's nouns, particles and heads, as evidence for other sentences.
          items:
            type: object
            required: [noun, particle, head, reliable]
            properties:
              noun: {type: string}
              particle: {type: string}
              head: {type: string}
              head_pos: {type: string}
              reliable: {type: boolean}
        notes:
          type: array
          description: What the discourse methods decided once the best tree stood.
          items:
            type: object
            required: [method, span, text]
            properties:
              method: {type: string}
              span: {$ref: "#/components/schemas/Span"}
              text: {type: string}
              matched: {type: array, items: {$ref: "#/components/schemas/Words"}}

    Repair:
      type: object
      description: One step in making a tree of a sentence that came in fragments.
      required: [kind, level, phrase, head]
      properties:
        kind: {type: string, example: particle}
        level: {type: string, description: How closely another sentence matched., example: identical}
        phrase: {type: integer}
        head: {type: integer}
        restored: {type: string}
        matched: {type: array, items: {$ref: "#/components/schemas/Words"}}
        background: {type: string}

    Points:
      type: object
      description: What one criterion gave to the arc from `phrase` to `head`, or to a step inside one phrase.
      required: [criterion, reason, points, phrase, head]
      properties:
        criterion: {type: string}
        reason: {type: string}
        points: {type: number}
        phrase: {type: integer}
        head: {type: integer}
        matched: {type: array, items: {$ref: "#/components/schemas/Words"}, description: The earlier words that it matched.}
        background: {type: string, description: The piece of the pack's knowledge that it matched.}

    Words:
      type: object
      required: [turn, span]
      properties:
        turn: {type: integer, minimum: 0}
        span: {$ref: "#/components/schemas/Span"}
        text: {type: string}

    Pair:
      type: object
      required: [subject, attribute, value, negated, span]
      properties:
        subject: {type: string}
        attribute: {type: string}
        class: {type: string, description: Set on the one pair that stands for each of the guest's requests., example: schedule.nights}
        value: {$ref: "#/components/schemas/Value"}
        negated: {type: boolean}
        stance: {type: string, example: nice_to_have}
        mood: {type: string, example: question}
        focus: {type: string, example: only}
        alternative: {type: boolean, description: One of several values of which any will do.}
        role:
          type: string
          description: What the value does to the guest's plan. Later releases may add roles.
          example: own
        scope:
          type: object
          description: The part of the plan that the pair holds for. Its texts name concepts.
          properties:
            leg: {type: string}
            nights: {type: array, items: {type: integer}, description: Counted from 1; -1 is the last.}
            date: {type: object}
            only: {type: boolean, description: The opposite holds on the other nights.}
            room: {type: string}
            person: {type: string}
            age: {type: integer}
            of: {type: string}
        condition: {$ref: "#/components/schemas/Ref"}
        replaces: {$ref: "#/components/schemas/Ref"}
        correction: {type: boolean, description: The turn takes something back.}
        span: {$ref: "#/components/schemas/Span"}
        from: {$ref: "#/components/schemas/Words"}

    Ref:
      type: object
      description: Another pair of the same turn.
      required: [value, span]
      properties:
        value: {type: string}
        negated: {type: boolean}
        span: {$ref: "#/components/schemas/Span"}

    Value:
      type: object
      properties:
        concept: {type: string}
        text: {type: string}
        quantity:
          type: object
          required: [amount]
          properties:
            amount: {type: number}
            up_to: {type: number}
            unit: {type: string}
            bound: {$ref: "#/components/schemas/Bound"}
            approximate: {type: boolean}
            per: {type: array, items: {type: string}}
        date:
          type: object
          properties:
            year: {type: integer}
            month: {type: integer}
            day: {type: integer}
            part: {type: string, enum: [early, mid, late]}
            name: {type: string}
            bound: {$ref: "#/components/schemas/Bound"}
        clock:
          type: object
          required: [hour, minute]
          properties:
            hour: {type: integer}
            minute: {type: integer}
            bound: {$ref: "#/components/schemas/Bound"}
        asked: {type: boolean, description: The speaker wants to be told the value.}
        guessed: {type: boolean, description: The concept is a guess at an unknown word's kind.}
        rivals: {type: array, items: {type: string}}

    Bound: {type: string, enum: [at_most, below, at_least, above]}

    State:
      type: object
      description: What the guest has said or agreed to so far. These are the hotel pack's slots; unknown ones are left out.
      properties:
        prefecture: {type: string}
        place: {type: string}
        check_in: {type: string, format: date}
        month: {type: integer}
        day: {type: integer}
        month_part: {type: string, enum: [early, mid, late]}
        nights: {type: integer}
        adults: {type: integer}
        children: {type: integer}
        guests: {type: integer}
        rooms: {type: integer}
        breakfast: {type: boolean}
        dinner: {type: boolean}
        budget_total_max: {type: integer}
        arrival_time: {type: string}
        name: {type: string}
        phone: {type: string}
        legs: {type: array, items: {type: object}, description: "Each leg's place, dates and nights, where there are several."}
        room_types: {type: array, items: {type: object}, description: "For each `type`, its `rooms`, and if said its `guests` and whom it is `for`."}
        by_night: {type: array, items: {type: object}, description: "Each `night` with its meals, where a night was singled out."}
        wishes: {type: array, items: {$ref: "#/components/schemas/Pair"}}
