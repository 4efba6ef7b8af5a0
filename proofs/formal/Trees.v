(** Lemma 7: walking a tree, in the format of docs/eigenvalue-proof.md. *)

From DSIEP Require Export Excess Assignments Leaves.

(** What is the same throughout a tree. *)
Record setting := {
  order : nat;
  sizes : list nat;
  own_size : nat;
  vertices : list ball;
  powers : list ball;  (** of the point, conjugated *)
  gauge_scales : list Z  (** for each q, about 1/sqrt(qk) *) }.

Definition setting_of (n : nat) (sizes : list nat) (k : nat) (mu : ball) : setting := {|
  order := n; sizes := sizes; own_size := k;
  vertices := map (vertex_ball k) (seq 0 k);
  powers := map (fun p => conjugate (ball_power mu p)) (seq 0 16);
  gauge_scales := map (fun q => Z.sqrt (one * one / Z.of_nat (q * k))) (seq 0 (S n)) |}.

(** The lowest bits of a number, and the rest of it. *)
Fixpoint bits (count : nat) (number : Z) : list bool * Z :=
  match count with
  | O => ([], number)
  | S count => let half := Z.shiftr number 1 in let (l, rest) := bits count half in ((half + half <? number)%Z :: l, rest)
  end.

Fixpoint digits (fuel : nat) (base number : Z) : list nat :=
  match fuel with
  | O => []
  | S fuel => if (number <=? 0)%Z then [] else Z.to_nat (number mod base - 1) :: digits fuel base (number / base)
  end.

Definition entries_form (n : nat) (chosen : nat -> bool) (b : ball) : form :=
  form_sum n (fun i => if chosen i then [(i, b)] else []).

Definition top_sum_row (s : setting) (known : arcs) (f : Z) (p : nat) (rows top : nat -> bool) : option row :=
  let all := seq 0 (order s) in
  let tops := filter top all in
  let below := filter (fun j => ((0 <? p) || rows j) && negb (top j)) all in
  if (p <? 16) && (length (filter rows all) =? length tops) && forallb (fun i => forallb (is_above known f i) below) tops
  then let u := direction_ball f in
    Some (at_most (entries_form (order s) rows (mul (nth p (powers s) unit_disc) u)) (entries_form (order s) top u))
  else None.

Definition gauge_row (s : setting) (f : Z) (entries : list nat) : option row :=
  let q := length entries in
  let all := entries ++ filter (fun i => negb (existsb (Nat.eqb i) entries)) (seq 0 (order s)) in
  let scale := nth q (gauge_scales s) 0%Z in
  if existsb (Nat.eqb q) (sizes s) && (q <=? order s) && lists_permutation (order s) all
     && (scale * scale * Z.of_nat q * Z.of_nat (own_size s) <=? one * one)%Z
  then let u := mul (exact scale 0) (direction_ball f) in
    Some (form_sum q (fun j => [(nth j all O, mul u (vertex_ball q j))]), one)
  else None.

Fixpoint numbered {A} (l : list A) (number : Z) : option A :=
  match l with [] => None | a :: rest => if (number =? 0)%Z then Some a else numbered rest (number - 1) end.

Definition row_of (s : setting) (known : arcs) (assumptions : list row) (rule : Z) : option row :=
  let (number, kind) := Z.div_eucl rule 3 in
  if (kind =? 0)%Z then numbered assumptions number else
  let (rest, f) := Z.div_eucl number full_turn in
  if (kind =? 1)%Z then
    let (sets, p) := Z.div_eucl rest 16 in
    let (top, other) := bits (order s) sets in
    let (rows, _) := bits (order s) other in
    top_sum_row s known f (Z.to_nat p) (fun i => nth i rows false) (fun i => nth i top false)
  else gauge_row s f (digits (order s) (Z.of_nat (order s) + 1) rest).

(** The nodes and the multipliers that are still to be read. *)
Definition stream : Type := list Z * list Z.

Fixpoint leaf (s : setting) (known : arcs) (assumptions : list row) (count : nat) (t : total) (input : stream) : option stream :=
  match count, input with
  | O, _ => if is_contradiction (order s) (own_size s) (vertices s) t then Some input else None
  | S count, (rule :: nodes, m :: multipliers) =>
    match row_of s known assumptions rule with
    | Some r => leaf s known assumptions count (add_row (order s) (Z.abs m) r t) (nodes, multipliers)
    | None => None
    end
  | _, _ => None
  end.

Definition order_row (f : Z) (upper lower : nat) : row :=
  let u := direction_ball f in at_most [(lower, u)] [(upper, u)].

Definition score_form (n : nat) (w : nat -> Z * Z) (columns : list nat) : form :=
  form_sum n (fun i => [(nth i columns O, weight_ball (w i))]).

Definition image_form (s : setting) (w : nat -> Z * Z) : form :=
  form_sum (order s) (fun i => [(i, mul (nth 1 (powers s) unit_disc) (weight_ball (w i)))]).

(** Each case in turn reads on where the last one stopped. *)
Fixpoint in_turn {A} (refute : A -> stream -> option stream) (cases : list A) (input : stream) : option stream :=
  match cases with
  | [] => Some input
  | case :: rest => match refute case input with Some output => in_turn refute rest output | None => None end
  end.

Fixpoint walk (s : setting) (depth : nat) (known : arcs) (assumptions : list row) (input : stream) : option stream :=
  match depth, input with
  | S depth, (kind :: nodes, multipliers) =>
    let n := order s in
    if (kind =? 0)%Z then leaf s known assumptions (Z.to_nat (hd 0%Z nodes)) ([], 0%Z) (tl nodes, multipliers)
    else if (kind =? 1)%Z then
      let f := hd 0%Z nodes in
      let i := Z.to_nat (nth 1 nodes 0%Z) in
      let j := Z.to_nat (nth 2 nodes 0%Z) in
      if i =? j then None else
      in_turn (fun '(upper, lower) => walk s depth (learn n known f upper lower) (assumptions ++ [order_row f upper lower]))
        [(i, j); (j, i)] (skipn 3 nodes, multipliers)
    else
      let weights := map (fun i => (nth (2 * i) nodes 0 - 1024, nth (S (2 * i)) nodes 0 - 1024)%Z) (seq 0 n) in
      let w i := nth i weights (0, 0)%Z in
      let possible := assignments n known w n in
      let scores := map (score_form n w) possible in
      let others := image_form s w :: scores in
      if forallb (lists_permutation n) possible
      then in_turn (fun best => walk s depth known (assumptions ++ map (fun other => at_most other best) others))
        scores (skipn (2 * n) nodes, multipliers)
      else None
  | _, _ => None
  end.

Lemma in_turn_each {A} (refute : A -> stream -> option stream) case cases :
  In case cases -> (forall input, refute case input = None) -> forall input, in_turn refute cases input = None.
Proof.
  intros I H. induction cases as [| a rest IH]; [easy |]. intros input. simpl.
  destruct I as [-> | I]; [now rewrite H | destruct refute; auto].
Qed.

Lemma count_filter n S : count n S = INR (length (filter S (seq 0 n))).
Proof.
  unfold count. induction n; auto. rewrite seq_S, filter_app, app_length, plus_INR, <- IHn. simpl. now destruct (S n).
Qed.

Section Vector.
Variables (n k : nat) (all_sizes : list nat) (v : nat -> C) (mu : C) (mu_ball : ball).
Hypothesis Gauged : is_gauged n all_sizes k v.
Hypothesis Truncated : forall i, (n <= i)%nat -> v i = 0.
Hypothesis Admits : admits n v mu.
Hypothesis Has : has mu_ball mu.
Let s := setting_of n all_sizes k mu_ball.
Let Hk : (3 <= k <= n)%nat := proj2 (gauged_size _ _ _ _ Gauged).

Lemma has_powers p : (p < 16)%nat -> has (nth p (powers s) unit_disc) (Cconj (power mu p)).
Proof. intros. cbn [s setting_of powers]. rewrite nth_map_seq. compare_all; [now apply has_conjugate, has_power | lia]. Qed.

Lemma represents_entries chosen b z : has b z ->
  represents v (entries_form n chosen b) (sum n (fun i => indicator (chosen i) * dot z (v i))).
Proof.
  intros H. apply represents_sum. intros i _. destruct (chosen i); [| simpl; ring].
  apply (represents_eq _ _ _ _ (represents_term v i b z H)). simpl. ring.
Qed.

Lemma top_sum_row_holds known f p rows top r : arcs_hold k v known -> top_sum_row s known f p rows top = Some r -> holds v r.
Proof.
  intros Known. unfold top_sum_row. change (order s) with n. destruct (_ && _) eqn:E; [| easy].
  rewrite !andb_true_iff, Nat.ltb_lt, Nat.eqb_eq, forallb_forall in E. destruct E as [[Hp Counts] Orders].
  apply (f_equal INR) in Counts. rewrite <- !count_filter in Counts. intros E. injection E as <-.
  eapply at_most_holds; try apply represents_entries; [apply has_mul; [now apply has_powers |] | |]; try apply has_direction.
  assert (Order : forall i j, (i < n)%nat -> (j < n)%nat -> top i = true -> ((0 <? p) || rows j) && negb (top j) = true ->
    dot (direction f) (v j) <= dot (direction f) (v i)).
  { intros i j Hi%below_in_seq Hj%below_in_seq Ti Tj. apply (above_weakly k), (is_above_spec k v known); auto.
    specialize (Orders i (proj2 (filter_In _ _ _) (conj Hi Ti))). rewrite forallb_forall in Orders. now apply Orders, filter_In. }
  destruct p.
  - rewrite (sum_eq n _ (fun i => indicator (rows i) * dot (direction f) (v i))) by (intros; simpl; plane).
    apply (own_top_sum n (fun i => dot (direction f) (v i))); auto. lia.
  - rewrite (sum_eq n _ (fun i => indicator (rows i) * dot (direction f) (power mu (S p) * v i)))
      by (intros; now rewrite dot_adjoint).
    apply top_sum; auto; [lia | now apply admits_power |]. intros i j ? ? ? T. apply Order; auto. now rewrite T.
Qed.

Lemma gauge_row_holds f entries r : gauge_row s f entries = Some r -> holds v r.
Proof.
  unfold gauge_row. change (order s) with n. change (own_size s) with k. change (sizes s) with all_sizes.
  generalize (entries ++ filter (fun i => negb (existsb (Nat.eqb i) entries)) (seq 0 n)).
  generalize (nth (length entries) (gauge_scales s) 0%Z). generalize (length entries). intros q scale all.
  destruct (_ && _) eqn:E; [| easy]. rewrite !andb_true_iff, existsb_exists, Nat.leb_le, Z.leb_le in E.
  destruct E as [[[(q' & I & <-%Nat.eqb_eq) Hq] HP%lists_permutation_spec] Small%IZR_le]. intros E. injection E as <-.
  set (u := (point scale 0 * direction f)%C). set (z := correlation n q (fun i => v (nth i all O))).
  exists (dot u z). split; cbn [fst snd].
  - unfold z. rewrite correlation_dot, (sum_head n q _ (fun j => dot (u * vertex q j) (v (nth j all O))));
      auto; try (intros; unfold polygon; compare_all; try lia; plane).
    apply represents_sum. intros. apply represents_term, has_mul, has_vertex. apply has_mul, has_direction. apply has_point.
  - pose proof (gauged_best _ _ _ _ Gauged q _ I HP) as Best. cbv beta in Best. fold z in Best. to_reals. pose proof U_pos.
    assert (Cmod (U * u * z) <= U).
    { apply Cmod_bound; [lra |]. unfold u, direction. rewrite !square_mult, square_turn.
      replace (square U * (square (point scale 0) * 1)) with (IZR scale * IZR scale) by (unfold point; parts; field; lra).
      apply (Rmult_le_compat_l (IZR scale * IZR scale)) in Best; nra. }
    pose proof (dot_bound (U * u) z). rewrite <- Cmod_mult in *. replace (U * dot u z) with (dot (U * u) z) by plane. lra.
Qed.

Lemma row_of_holds known assumptions rule r :
  arcs_hold k v known -> Forall (holds v) assumptions -> row_of s known assumptions rule = Some r -> holds v r.
Proof.
  intros Known All. unfold row_of. destruct (Z.div_eucl rule 3) as [number kind]. destruct (kind =? 0)%Z.
  - revert number. induction All; intros number; simpl; [easy |]. destruct (number =? 0)%Z; [now intros [= <-] | eauto].
  - destruct (Z.div_eucl number _) as [rest f]. destruct (kind =? 1)%Z; [| apply gauge_row_holds].
    destruct (Z.div_eucl rest _), bits, bits. now apply top_sum_row_holds.
Qed.

Lemma no_leaf known assumptions count : arcs_hold k v known -> Forall (holds v) assumptions ->
  forall t input, total_holds n v t -> leaf s known assumptions count t input = None.
Proof.
  intros Known All. pose proof (gauged_energy _ _ _ _ Gauged). induction count; intros t input T; cbn [leaf].
  - destruct is_contradiction eqn:E; auto. now apply (no_contradiction n v Truncated H all_sizes k t) in E.
  - destruct input as [[| rule nodes] [| m multipliers]]; auto. destruct row_of eqn:E; auto.
    apply IHcount, add_row_holds; auto; [lia | now apply row_of_holds in E].
Qed.

Lemma order_row_holds f i j : above k v (direction f) i j -> holds v (order_row f i j).
Proof. intros H%above_weakly. eapply at_most_holds; try apply represents_term, has_direction. apply H. Qed.

Lemma represents_score w columns :
  represents v (score_form n w columns) (score n v (fun i => weight (w i)) (fun i => nth i columns O)).
Proof. apply represents_sum. intros. apply represents_term, has_weight. Qed.

Theorem no_tree depth : forall known assumptions input,
  arcs_hold k v known -> Forall (holds v) assumptions -> walk s depth known assumptions input = None.
Proof.
  induction depth as [| depth IH]; intros known assumptions [[| kind nodes] multipliers] Known All; auto.
  cbn [walk]. change (order s) with n. destruct (kind =? 0)%Z; [apply no_leaf; auto; apply empty_total_holds |].
  destruct (kind =? 1)%Z.
  - generalize (hd 0%Z nodes) (Z.to_nat (nth 1 nodes 0%Z)) (Z.to_nat (nth 2 nodes 0%Z)). intros f i j.
    destruct (Nat.eqb_spec i j) as [| D]; auto.
    destruct (above_total k v (direction f) i j (square_turn _) D);
      [apply (in_turn_each _ (i, j)) | apply (in_turn_each _ (j, i))]; simpl In; auto; intros;
      (apply IH; [now apply learn_holds | apply Forall_app; auto using order_row_holds]).
  - match goal with |- context [assignments n known ?weights n] => generalize weights end. intros w.
    destruct forallb eqn:Permutations; auto. rewrite forallb_forall in Permutations.
    destruct (best_is_listed n k v known w Known) as (P & Listed & Best).
    apply (in_turn_each _ (score_form n w (map P (seq 0 n)))); [now apply in_map |]. intros. apply IH; auto.
    assert (Own : represents v (score_form n w (map P (seq 0 n))) (score n v (fun i => weight (w i)) P)).
    { apply (represents_eq _ _ _ _ (represents_score w _)), sum_eq. intros. rewrite nth_map_seq. compare_all; lia || lra. }
    apply Forall_app. split; auto. apply Forall_map. constructor.
    + destruct (some_assignment n v mu (fun i => weight (w i)) Admits) as (Q & HQ%Best & L).
      apply (at_most_holds v _ _ (sum n (fun i => dot (weight (w i)) (mu * v i))) (score n v (fun i => weight (w i)) P)); auto;
        [| unfold score in *; lra].
      apply represents_sum. intros. replace mu with (power mu 1) by (simpl; ring). rewrite dot_adjoint.
      apply represents_term, has_mul, has_weight. apply has_powers. lia.
    + apply Forall_map, Forall_forall. intros columns I.
      apply (at_most_holds v _ _ _ _ (represents_score w columns) Own), Best, lists_permutation_spec. auto.
Qed.
End Vector.

Global Opaque walk.
