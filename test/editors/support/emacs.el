;;; Opens broken.zig with the built server, and prints what a user would see as JSON.  -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)
(require 'json)

(define-derived-mode zig-mode prog-mode "Zig")
(add-to-list 'auto-mode-alist '("\\.zig\\'" . zig-mode))
(add-to-list 'eglot-server-programs
             `(zig-mode ,(getenv "NODE") ,(getenv "SERVER") "--stdio"
                        :initializationOptions (:zigLibPath ,(getenv "LIB"))))

(defun wait-until (what condition)
  "Run the timers that an idle editor would, until CONDITION holds.  WHAT names it."
  (let ((deadline (+ (float-time) 30)))
    (while (not (funcall condition))
      (when (> (float-time) deadline) (error "Timed out waiting for %s" what))
      (eglot--signal-textDocument/didChange)
      (flymake-start)
      (accept-process-output nil 0.2))))

(find-file "src/broken.zig")
(apply #'eglot (eglot--guess-contact))

(let (diagnostics hover)
  (wait-until "diagnostics" #'flymake-diagnostics)
  (setq diagnostics
        (mapcar (lambda (it)
                  `((line . ,(line-number-at-pos (flymake-diagnostic-beg it)))
                    (message . ,(flymake-diagnostic-text it))))
                (flymake-diagnostics)))

  (search-forward "_ = ans")
  (set-window-buffer nil (current-buffer))
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (wait-until "a hover" (lambda () hover))

  (let ((fault (car (flymake-diagnostics)))
        (last-nonmenu-event ?\r) ; As if by a key: after a click, eglot opens a menu.
        (completing-read-function (lambda (_prompt choices &rest _) (caar choices))))
    (goto-char (flymake-diagnostic-beg fault))
    (call-interactively #'eglot-code-actions))
  (wait-until "the error to go" (lambda () (not (flymake-diagnostics))))

  (princ (json-encode `((diagnostics . ,(vconcat diagnostics)) (hover . ,hover) (text . ,(buffer-string))))))
