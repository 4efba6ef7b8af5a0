(** Lemmas 3 and 4: the order of a vector's entries as seen from each direction, and what is known of it. *)

From DSIEP Require Export Directions.

Definition tabulate {A} (n : nat) (f : nat -> nat -> A) : list (list A) := map (fun i => map (f i) (seq 0 n)) (seq 0 n).
Definition entry {A} (default : A) (t : list (list A)) (i j : nat) : A := nth j (nth i t []) default.

Lemma nth_map_seq {A} (f : nat -> A) n i d : nth i (map f (seq 0 n)) d = if i <? n then f i else d.
Proof.
  compare_all; [| apply nth_overflow; now rewrite map_length, seq_length].
  rewrite (nth_indep _ d (f O)), map_nth, seq_nth; auto. now rewrite map_length, seq_length.
Qed.

Lemma entry_tabulate {A} (Q : A -> Prop) d n f i j : Q d -> Q (f i j) -> Q (entry d (tabulate n f) i j).
Proof.
  intros. unfold entry, tabulate. rewrite nth_map_seq. compare_all; [rewrite nth_map_seq; now compare_all | now destruct j].
Qed.

(** The directions from a start on, for a length. A negative length makes it empty. *)
Definition arc : Type := Z * Z.
Definition empty_arc : arc := (0, -1)%Z.
Definition is_within (a : arc) (f : Z) : bool := ((f - fst a) mod full_turn <=? snd a)%Z.

(** For each pair, the directions from which the first entry is known to be above the second. *)
Definition arcs : Type := list (list arc).
Definition is_above (known : arcs) (f : Z) (i j : nat) : bool := is_within (entry empty_arc known i j) f.

Definition widened (a : arc) (f : Z) : arc :=
  let (start, len) := a in
  if (len <? 0)%Z then (f, 0%Z)
  else if ((f - start) mod full_turn <? half_turn)%Z then (start, (f - start) mod full_turn)%Z
  else (f, len + (start - f) mod full_turn)%Z.

Definition record (n : nat) (known : arcs) (f : Z) (i j : nat) : arcs :=
  let old := entry empty_arc known i j in
  let (start, len) := widened old f in
  let is_known e := is_within old e || ((e - f) mod full_turn =? 0)%Z in
  if (len <? half_turn)%Z && is_known start && is_known (start + len)%Z
  then tabulate n (fun a b =>
    if (a =? i) && (b =? j) then (start, len)
    else if (a =? j) && (b =? i) then ((start + half_turn)%Z, len) else entry empty_arc known a b)
  else known.

Definition ends_in_common (a b : arc) : list Z :=
  let ahead := ((fst b - fst a) mod full_turn)%Z in
  let behind := ((fst a - fst b) mod full_turn)%Z in
  if (snd b <? 0)%Z then []
  else if (ahead <=? snd a)%Z then [fst b; fst b + Z.min (snd a - ahead) (snd b)]%Z
  else if (behind <=? snd b)%Z then [fst a; fst a + Z.min (snd a) (snd b - behind)]%Z else [].

(** A direction, and three entries that may descend as seen from it. *)
Definition chain : Type := Z * nat * nat * nat.

Definition chains_through (n : nat) (known : arcs) (i j : nat) : list chain :=
  let own := entry empty_arc known i j in
  flat_map (fun other =>
    map (fun f => (f, i, j, other)) (ends_in_common own (entry empty_arc known j other)) ++
    map (fun f => (f, other, i, j)) (ends_in_common own (entry empty_arc known other i))) (seq 0 n).

Definition is_settled (known : arcs) (f : Z) (i j : nat) : bool := is_above known f i j || is_above known f j i.

Fixpoint propagate (fuel n : nat) (known : arcs) (waiting : list chain) : arcs :=
  match fuel, waiting with
  | S fuel, (f, i, middle, j) :: rest =>
    if negb (is_settled known f i j) && (is_above known f i middle && is_above known f middle j)
    then let more := record n known f i j in propagate fuel n more (rev_append (chains_through n more i j) rest)
    else propagate fuel n known rest
  | _, _ => known
  end.

(** More steps than any loop here needs. A loop that runs out learns less, or rejects. *)
Definition plenty : nat := Z.to_nat 100000.

Definition learn (n : nat) (known : arcs) (f : Z) (i j : nat) : arcs :=
  if is_settled known f i j then known
  else let more := record n known f i j in propagate plenty n more (rev_append (chains_through n more i j) []).

Section Vector.
Variables (k : nat) (v : nat -> C).

(** The first decides, unless it is 0. *)
Definition first_or (x : R) (rest : Prop) : Prop := 0 < x \/ x = 0 /\ rest.

(** Ties are broken by the polygon, and then by the index. *)
Definition above (u : C) (i j : nat) : Prop :=
  first_or (dot u (v i - v j)) (first_or (dot u (polygon k i - polygon k j))
    (first_or (fst u * (INR j - INR i)) (0 < snd u * (INR j - INR i)))).

Lemma above_weakly u i j : above u i j -> dot u (v j) <= dot u (v i).
Proof. unfold above, first_or. parts. lra. Qed.

Lemma above_transitive u i j l : above u i j -> above u j l -> above u i l.
Proof. unfold above, first_or. parts. lra. Qed.

Lemma above_opposite u i j : above u i j -> above (- u) j i.
Proof. unfold above, first_or. parts. lra. Qed.

Lemma above_total u i j : square u = 1 -> i <> j -> above u i j \/ above u j i.
Proof.
  intros Unit D%not_INR. assert (fst u * (INR j - INR i) <> 0 \/ snd u * (INR j - INR i) <> 0).
  { apply not_and_or. intros [[| ]%Rmult_integral [| ]%Rmult_integral]; parts; nra. }
  clear Unit D. unfold above, first_or. parts. lra.
Qed.

Lemma above_plus u u' i j : above u i j -> above u' i j -> above (u + u') i j.
Proof. unfold above, first_or. parts. lra. Qed.

Lemma above_scaled (c : R) u i j : 0 < c -> above u i j -> above (c * u) i j.
Proof.
  intros Hc. assert (Step : forall x y (P Q : Prop), y = c * x -> (P -> Q) -> first_or x P -> first_or y Q).
  { intros x y P Q -> PQ [? | [-> ?]]; [left; nra | right; split; auto; lra]. }
  repeat (apply Step; [plane |]). parts. nra.
Qed.

Lemma above_between a b u i j : 0 < cross a b -> 0 < cross a u -> 0 < cross u b -> above a i j -> above b i j -> above u i j.
Proof.
  intros Pos ? ? ? ?. rewrite (between_rays a b u Pos). apply above_plus; apply above_scaled; auto; now apply Rdiv_lt_0_compat.
Qed.

Definition arc_holds (i j : nat) (a : arc) : Prop :=
  (snd a < 0)%Z \/ (snd a < half_turn)%Z /\ above (direction (fst a)) i j /\ above (direction (fst a + snd a)) i j.

Definition arcs_hold (known : arcs) : Prop := forall i j, arc_holds i j (entry empty_arc known i j).

Lemma no_arcs_hold : arcs_hold [].
Proof. intros [] []; now left. Qed.

Lemma is_within_spec i j a f : arc_holds i j a -> is_within a f = true -> above (direction f) i j.
Proof.
  destruct a as [start len]. unfold arc_holds, is_within. cbn [fst snd]. intros H L%Z.leb_le.
  pose proof (Z.mod_pos_bound (f - start) full_turn eq_refl). destruct H as [? | (? & First & Last)]; [lia |].
  rewrite (direction_congruent f (start + (f - start) mod full_turn))
    by (clear; unfold full_turn; Z.to_euclidean_division_equations; lia).
  set (d := ((f - start) mod full_turn)%Z) in *.
  destruct (Z.eq_dec d 0) as [-> | ?]; [now rewrite Z.add_0_r |]. destruct (Z.eq_dec d len) as [-> | ?]; auto.
  apply (above_between (direction start) (direction (start + len))); auto; apply cross_directions; lia.
Qed.

Lemma is_above_spec known f i j : arcs_hold known -> is_above known f i j = true -> above (direction f) i j.
Proof. intros H. now apply is_within_spec. Qed.

Lemma record_holds n known f i j : arcs_hold known -> above (direction f) i j -> arcs_hold (record n known f i j).
Proof.
  intros H Fact. unfold record. destruct widened as [start len]. destruct (_ && _) eqn:E; auto.
  rewrite !andb_true_iff, !orb_true_iff, !Z.eqb_eq, Z.ltb_lt in E. destruct E as [[Short First] Last].
  assert (Known : forall e, is_within (entry empty_arc known i j) e = true \/ ((e - f) mod full_turn = 0)%Z ->
    above (direction e) i j) by (intros e [W | ->%direction_congruent]; auto; now apply (is_above_spec known)).
  apply Known in First, Last. intros a b. apply entry_tabulate; [now left |].
  destruct ((a =? i) && (b =? j)) eqn:Own; [apply andb_prop in Own as [->%Nat.eqb_eq ->%Nat.eqb_eq]; now right |].
  destruct ((a =? j) && (b =? i)) eqn:Mirror; auto. apply andb_prop in Mirror as [->%Nat.eqb_eq ->%Nat.eqb_eq].
  right. cbn [fst snd]. replace (start + half_turn + len)%Z with (start + len + half_turn)%Z by lia.
  rewrite !direction_opposite. auto using above_opposite.
Qed.

Lemma propagate_holds n fuel : forall known waiting, arcs_hold known -> arcs_hold (propagate fuel n known waiting).
Proof.
  induction fuel; intros known [| [[[f i] middle] j] rest] H; cbn [propagate]; auto. destruct (_ && _) eqn:E; auto.
  rewrite !andb_true_iff in E. destruct E as (_ & ? & ?).
  apply IHfuel, record_holds, (above_transitive _ _ middle); auto; now apply (is_above_spec known).
Qed.

Lemma learn_holds n known f i j : arcs_hold known -> above (direction f) i j -> arcs_hold (learn n known f i j).
Proof. intros. unfold learn. destruct is_settled; auto. now apply propagate_holds, record_holds. Qed.
End Vector.

Global Opaque learn plenty.
